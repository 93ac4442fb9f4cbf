"""What-if trials: margins of one zone, and the sensitivity of all zones to errors in the inputs."""
