format: '1'
title: lista
standard: iec-2015
encoding: cp1250
sources: [lista.csv]
columns:
  sources: {Oznaczenie: id, Miejsce: location, Czynnik: substance, Stopień: grade, Ciśnienie: pressure (barg), Otwór: hole_area
      (mm2), Rodzaj: location type}
values:
  Czynnik: {gaz A: methane}
  Stopień: {wtórny: secondary}
  Rodzaj: {otwarte: outdoor}
