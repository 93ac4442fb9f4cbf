# What a table of distances reads and gives. `source.regions` is declared by the tables themselves.
facts:
  source.diameter: {unit: m, above: 0 m, max: 500 m, help: "Width of a tank, dome or machine, where a code measures from its edge"}
  source.prescribed_extent: {unit: m, above: 0 m, result: true, help: Extent that a table of distances prescribes}
