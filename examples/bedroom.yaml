# A top-floor bedroom with one outside wall and a flat roof. All that it leaves out takes its default.
name: Bedroom
volume: 40
airChanges: 0.6
materials:
  brick: { conductivity: 0.7, density: 1600, specificHeat: 880 }
  concrete: { conductivity: 2.0, density: 2400, specificHeat: 1000 }
  wool: { conductivity: 0.04, density: 15, specificHeat: 840 }
constructions:
  facade: [{ material: wool, thickness: 0.1 }, { material: brick, thickness: 0.2 }]
  roof: [{ material: wool, thickness: 0.16 }, { material: concrete, thickness: 0.2 }]
  partition: [{ material: brick, thickness: 0.12 }]
  slab: [{ material: concrete, thickness: 0.2 }]
surfaces:
  facade: { area: 8, construction: facade, azimuth: 180 }
  roof: { area: 16, construction: roof, tilt: 0 }
  partitions: { area: 30, construction: partition, boundary: mirror }
  floor: { area: 16, construction: slab, boundary: mirror }
windows:
  window: { surface: facade, area: 2, uValue: 1.4, shgc: 0.5 }
gains:
  occupant: { power: 80 }
