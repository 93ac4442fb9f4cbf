"""The workbench's screens. They show what the session holds and pass on what the user does, and decide nothing."""
