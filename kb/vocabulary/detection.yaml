# How soon a release is noticed, for the methods that count its time.
facts:
  source.detection_time: {unit: min, min: 0 s, help: "Mean time until a release is noticed, by a detector or by someone who attends it"}
