# Zone A of Ardente et al., La Termotecnica, May 2006 (tables 1 to 4): a heavy room with one outside wall, and no
# window, ventilation or gains. The volume does not fit the areas; both are as printed.
# The paper gives no surface coefficients, so these are customary ones.
format: 1
name: Palermo zone A
volume: 129
airHeatCapacity: 1206
radiation: { model: area-weighted, coefficient: 5.1 }

materials:
  plaster: { conductivity: 0.727, density: 1602, specificHeat: 840 }
  sandstone: { conductivity: 1.7, density: 2300, specificHeat: 700 }
  screed: { conductivity: 1.48, density: 2200, specificHeat: 920 }
  light-concrete: { conductivity: 0.66, density: 1500, specificHeat: 880 }

constructions: # layers from outside to inside
  outer:
    - { material: plaster, thickness: 0.02 }
    - { material: sandstone, thickness: 0.2 }
    - { material: plaster, thickness: 0.02 }
  inner-40:
    - { material: plaster, thickness: 0.02 }
    - { material: sandstone, thickness: 0.4 }
    - { material: plaster, thickness: 0.02 }
  inner-42:
    - { material: plaster, thickness: 0.02 }
    - { material: sandstone, thickness: 0.42 }
    - { material: plaster, thickness: 0.02 }
  slab:
    - { material: screed, thickness: 0.05 }
    - { material: light-concrete, thickness: 0.3 }
    - { material: screed, thickness: 0.05 }

surfaces:
  south:
    area: 21.673
    construction: outer
    boundary: outdoors
    convection: 3.06
    outsideFilm: 17.8
    azimuth: 180
    tilt: 90
  west: { area: 34.69, construction: inner-40, boundary: adiabatic, convection: 3.06 }
  north: { area: 21.673, construction: inner-42, boundary: adiabatic, convection: 3.06 }
  east: { area: 34.69, construction: inner-42, boundary: adiabatic, convection: 3.06 }
  ceiling: { area: 72.065, construction: slab, boundary: adiabatic, convection: 3.06 }
  floor: { area: 72.065, construction: slab, boundary: adiabatic, convection: 3.06 }
