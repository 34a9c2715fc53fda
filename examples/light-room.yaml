# A timber-framed room with next to no mass. Its response dies within hours, so Mitalas's third ratio cannot be found.
name: Light room
box: { width: 4, depth: 5, height: 2.5, orientation: 180 }
constructions:
  frame:
    [
      { material: plywood, thickness: 0.012 },
      { material: insulation-batt, thickness: 0.1 },
      { material: gypsum, thickness: 0.01 },
    ]
surfaces:
  front: { construction: frame }
  back: { construction: frame }
  left: { construction: frame }
  right: { construction: frame }
  ceiling: { construction: frame }
  floor: { construction: frame, boundary: outdoors }
windows:
  window: { surface: front, width: 2, height: 1.2, glazing: double-clear }
airChanges: 0.5
gains:
  lights: { power: 100, radiant: 0.6 }
thermostat: { heating: 20, cooling: 26 }
