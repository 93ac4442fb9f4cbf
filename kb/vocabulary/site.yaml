# Where things stand, and the equipment that is installed among them.
subjects:
  device: {section: devices, refers: {location: location}}

facts:
  device.description: {type: text, help: What it is}
  device.remarks: {type: text, help: Free text for the register}
  device.x: {unit: m, help: Easting}
  device.y: {unit: m, help: Northing}
  device.elevation: {unit: m, help: Height above the ground}
  device.marking: {type: text, help: "Its Ex marking as printed, such as II 2G Ex db IIB T4 Gb"}
  device.protection: {type: text, help: "Type of protection, such as Ex db, where a register gives it apart"}
  device.installed_category: {type: text, help: "ATEX category, such as 2G or 1/2 G; none if it is not certified"}
  device.installed_epl: {type: text, help: "Protection level, such as Gb or Ga/Gb; none if it is not certified"}
  device.installed_group: {type: text, help: "Gas group, such as IIB or IIB+H2"}
  device.installed_temperature_class: {type: text, help: "Temperature class, such as T4 or T6...T4"}
  source.contained: {type: boolean, result: true, help: "Its zone lies inside closed plant, such as a tank, and covers nothing outside it"}
