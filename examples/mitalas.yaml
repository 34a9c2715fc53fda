# The office of G. P. Mitalas, "Room dynamic thermal response" (1983), with its 29 heat balances. The numbers in the
# comments are those of his table 1. The paper gives the layout and no figures, so the sizes and materials are ours.
name: Mitalas's office
box: { width: 4, depth: 6, height: 2.7, orientation: 180 }

constructions:
  facade:
    - { material: brick, thickness: 0.1 }
    - { material: insulation-board, thickness: 0.05 }
    - { resistance: 0.15 }
    - { material: gypsum, thickness: 0.019 }
  partition:
    [{ material: gypsum, thickness: 0.019 }, { resistance: 0.15 }, { material: gypsum, thickness: 0.019 }]
  slab: [{ material: concrete, thickness: 0.15 }]
  tiles: [{ material: acoustic-tile, thickness: 0.019 }]
  furniture: [{ material: wood, thickness: 0.025 }]

glazings:
  shaded:
    - { pane: clear } # 20
    - { gap: 0.02 } # 18, on both sides of the shade
    - { shade: { transmittance: 0.5, reflectance: 0.35, openness: 0.4 } } # 19
    - { gap: 0.02 }
    - { pane: clear } # 17
    - { gap: 0.05 } # 16
    - { shade: { transmittance: 0.6, reflectance: 0.3 } } # 10

spaces: # 23 and 24. Only the tiles and the slab above them exchange radiation.
  front-plenum: { radiation: { pairs: [{ from: tiles-front, to: slab-front, coefficient: 4.7 }] } }
  back-plenum: { radiation: { pairs: [{ from: tiles-back, to: slab-back, coefficient: 4.7 }] } }

surfaces:
  # Equal rooms lie above, below and on both sides, so the floor is the slab overhead, and the partitions wrap.
  floor-front: { side: floor, y: [0, 3], construction: slab, boundary: { surface: slab-front } } # 1
  floor-back: { side: floor, y: [3, 6], construction: slab, boundary: { surface: slab-back } } # 2
  ceiling-back: { side: ceiling, y: [3, 6], construction: tiles, boundary: { surface: tiles-back } } # 3
  ceiling-front: { side: ceiling, y: [0, 3], construction: tiles, boundary: { surface: tiles-front } } # 4
  right-back: { side: right, y: [3, 6], construction: partition, boundary: { surface: left-back } } # 5
  right-front: { side: right, y: [0, 3], construction: partition, boundary: { surface: left-front } } # 6
  left-back: { side: left, y: [3, 6] } # 7
  left-front: { side: left, y: [0, 3] } # 8
  corridor: { side: back, construction: partition, boundary: &corridor { temperature: 22 }, outsideFilm: 7.7 } # 9
  below-window: { side: front, x: [0.5, 3.5], z: [0, 0.9], construction: facade } # 11
  above-window: { side: front, x: [0.5, 3.5], z: [2.4, 2.7], construction: facade } # 12
  right-of-window: { side: front, x: [3.5, 4], construction: facade } # 13
  left-of-window: { side: front, x: [0, 0.5], construction: facade } # 14
  furniture: { area: 14, construction: furniture, boundary: mirror, shields: [floor-front, floor-back] } # 15

  tiles-front: { space: front-plenum, area: 12 } # 21
  tiles-back: { space: back-plenum, area: 12 } # 22
  slab-front: { space: front-plenum, area: 12 } # 25
  slab-back: { space: back-plenum, area: 12 } # 26
  plenum-facade: { space: front-plenum, area: 2.4, construction: facade, azimuth: 180 } # 27
  plenum-corridor: {
      space: back-plenum,
      area: 2.4,
      construction: partition,
      boundary: *corridor,
      outsideFilm: 7.7,
    } # 28

windows:
  window: { surface: below-window, width: 3, height: 1.5, sill: 0.9, glazing: shaded }
sunDistribution: floor

airChanges: 0.5
gains:
  lights:
    power: [{ value: 240, hours: [8, 18], days: weekdays }]
    distribution: # recessed, so that part goes to the plenum. The rest warms the room air.
      { air_front-plenum: 0.15, air_back-plenum: 0.15, floor-front: 0.15, floor-back: 0.15, furniture: 0.15 }
  people:
    power: [{ value: 150, hours: [8, 18], days: weekdays }]
    radiant: 0.6

thermostat: # the room air is 29
  heating: [{ value: 16 }, { value: 21, hours: [7, 18], days: weekdays }]
  cooling: [{ value: 25, hours: [7, 18], days: weekdays }]
  heatingCapacity: 1500
  coolingCapacity: 1500
