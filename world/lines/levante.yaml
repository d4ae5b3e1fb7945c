# An invented main line: double track, electrified, four-code BACC, both tracks signalled
# both ways. The format is in docs/lines.md.
format: 1
id: levante
name: Borgolevante–Portochiaro
invented: yes
from: 0+000
to: 39+760
double: yes
electrified: yes
codes: 4

speeds: # for ranks A, B and C
  - {from: 0+000, limit: 60}
  - {from: 1+400, limit: [140, 150, 160]}
  - {from: 19+000, limit: [120, 130, 140]}
  - {from: 25+200, limit: [100, 105, 110]}
  - {from: 28+400, limit: [120, 130, 140]}
  - {from: 37+600, limit: 90}

gradients:
  - {from: 0+000, permille: 0}
  - {from: 2+000, permille: 3}
  - {from: 7+500, permille: 0}
  - {from: 10+500, permille: 5}
  - {from: 15+800, permille: 0}
  - {from: 18+800, permille: 10}
  - {from: 26+400, permille: 0}
  - {from: 28+000, permille: -12}
  - {from: 36+600, permille: -4}
  - {from: 38+000, permille: 0}

curves:
  - {from: 1+700, to: 2+300, radius: 1500, turn: left}
  - {from: 4+300, to: 5+000, radius: 1800, turn: right}
  - {from: 6+300, to: 6+900, radius: 2000, turn: left}
  - {from: 11+000, to: 11+700, radius: 1600, turn: right}
  - {from: 13+300, to: 14+100, radius: 1500, turn: left}
  - {from: 19+300, to: 19+900, radius: 1000, turn: right}
  - {from: 22+100, to: 22+700, radius: 1000, turn: left}
  - {from: 25+300, to: 25+800, radius: 650, turn: right}
  - {from: 28+700, to: 29+300, radius: 1000, turn: left}
  - {from: 31+000, to: 31+700, radius: 1100, turn: right}
  - {from: 34+300, to: 34+900, radius: 1000, turn: left}
  - {from: 36+500, to: 37+000, radius: 1200, turn: right}

tunnels:
  - {from: 23+000, to: 24+900}

places:
  - station: Borgolevante
    platform: {from: 0+260, to: 0+620}
    tracks:
      - {name: I, row: 1, from: 0+000, to: 0+810, platform: right}
      - {name: II, row: 0, platform: left}
      - {name: III, row: -1, platform: right}
    points:
      - {name: 10, track: II, at: 0+860, onto: I, to: 0+810, speed: 30}
      - {name: 02, track: II, at: 0+875, onto: III, to: 0+955, pair: 04, speed: 60}
      - {name: 06, track: III, at: 0+970, onto: II, to: 1+050, pair: 08, speed: 60}
    signals:
      - {name: 4, kind: starting, for: up, track: I, at: 0+650, triangle: 30}
      - {name: 6, kind: starting, for: up, track: II, at: 0+650, rappel: yes}
      - {name: 8, kind: starting, for: up, track: III, at: 0+650, rappel: yes}
      - {name: 2, kind: home, for: down, track: III, at: 1+210}
      - {name: 2d, kind: home, for: down, track: II, at: 1+210}
    circuits:
      - {name: I, from: 0+000, to: 0+650, track: I}
      - {name: II, from: 0+000, to: 0+650, track: II}
      - {name: III, from: 0+000, to: 0+650, track: III}
      - {name: 22, from: 0+650, to: 0+867, track: [I, II]}
      - {name: 27, from: 0+650, to: 0+867, track: III}
      - {name: 21, from: 0+867, to: 1+060, track: II}
      - {name: 26, from: 0+867, to: 1+060, track: III}
      - {name: 20, from: 1+060, to: 1+210, track: II}
      - {name: 25, from: 1+060, to: 1+210, track: III}

  - station: Castelvento
    block: coded
    posts: [2+590, 3+970, 5+340, 6+720]
    platform: {from: 8+835, to: 9+195}
    tracks:
      - {name: I, row: 1, from: 8+530, to: 9+500, platform: right}
      - {name: II, row: 0, platform: left}
      - {name: III, row: -1, platform: right}
      - {name: IV, row: -2, from: 8+530, to: 9+500, platform: left}
    points:
      - {name: 01, track: II, at: 8+260, onto: III, to: 8+340, pair: 03, speed: 60}
      - {name: 05, track: III, at: 8+355, onto: II, to: 8+435, pair: 07, speed: 60}
      - {name: 09, track: II, at: 8+450, onto: I, to: 8+530, speed: 60}
      - {name: 11, track: III, at: 8+480, onto: IV, to: 8+530, speed: 30}
      - {name: 10, track: II, at: 9+580, onto: I, to: 9+500, speed: 60}
      - {name: 12, track: III, at: 9+550, onto: IV, to: 9+500, speed: 30}
      - {name: 02, track: II, at: 9+595, onto: III, to: 9+675, pair: 04, speed: 60}
      - {name: 06, track: III, at: 9+690, onto: II, to: 9+770, pair: 08, speed: 60}
    signals:
      - {name: 1, kind: home, for: up, track: II, at: 8+100, rappel: yes}
      - {name: 1d, kind: home, for: up, track: III, at: 8+100}
      - {name: 3, kind: starting, for: down, track: I, at: 8+690, side: right, rappel: yes}
      - {name: 5, kind: starting, for: down, track: II, at: 8+690, rappel: yes}
      - {name: 7, kind: starting, for: down, track: III, at: 8+690, rappel: yes}
      - {name: 9, kind: starting, for: down, track: IV, at: 8+690, triangle: 30, infill: 8+990}
      - {name: 4, kind: starting, for: up, track: I, at: 9+340, triangle: 60, infill: 9+040}
      - {name: 6, kind: starting, for: up, track: II, at: 9+340, rappel: yes}
      - {name: 8, kind: starting, for: up, track: III, at: 9+340, rappel: yes}
      - {name: 10, kind: starting, for: up, track: IV, at: 9+340, side: right}
      - {name: 2, kind: home, for: down, track: III, at: 9+930, rappel: yes}
      - {name: 2d, kind: home, for: down, track: II, at: 9+930}
    circuits:
      - {name: 10, from: 8+100, to: 8+250, track: II}
      - {name: 15, from: 8+100, to: 8+250, track: III}
      - {name: 11, from: 8+250, to: 8+443, track: II}
      - {name: 16, from: 8+250, to: 8+443, track: III}
      - {name: 12, from: 8+443, to: 8+690, track: [I, II]}
      - {name: 17, from: 8+443, to: 8+690, track: [III, IV]}
      - {name: I, from: 8+690, to: 9+340, track: I}
      - {name: II, from: 8+690, to: 9+340, track: II}
      - {name: III, from: 8+690, to: 9+340, track: III}
      - {name: IV, from: 8+690, to: 9+340, track: IV}
      - {name: 22, from: 9+340, to: 9+587, track: [I, II]}
      - {name: 27, from: 9+340, to: 9+587, track: [III, IV]}
      - {name: 21, from: 9+587, to: 9+780, track: II}
      - {name: 26, from: 9+587, to: 9+780, track: III}
      - {name: 20, from: 9+780, to: 9+930, track: II}
      - {name: 25, from: 9+780, to: 9+930, track: III}

  - station: Bivio Serrana
    block: coded
    posts: [10+410, 11+860, 13+300, 14+750]
    tracks:
      - {name: I, row: 1, from: 16+780, to: 17+840, branch: Interporto}
      - {name: II, row: 0}
      - {name: III, row: -1}
    points:
      - {name: 01, track: II, at: 16+360, onto: III, to: 16+490, pair: 03, speed: 100}
      - {name: 05, track: III, at: 16+505, onto: II, to: 16+635, pair: 07, speed: 100}
      - {name: 09, track: II, at: 16+650, onto: I, to: 16+780, speed: 100}
      - {name: 02, track: II, at: 18+145, onto: III, to: 18+275, pair: 04, speed: 100}
      - {name: 06, track: III, at: 18+290, onto: II, to: 18+420, pair: 08, speed: 100}
    signals:
      - {name: 1, kind: home, for: up, track: II, at: 16+200, rappel: yes}
      - {name: 1d, kind: home, for: up, track: III, at: 16+200}
      - {name: 3, kind: starting, for: down, track: I, at: 16+940, side: right, rappel: yes}
      - {name: 5, kind: starting, for: down, track: II, at: 16+940, rappel: yes}
      - {name: 7, kind: starting, for: down, track: III, at: 16+940, rappel: yes}
      - {name: 6, kind: starting, for: up, track: II, at: 17+840, rappel: yes}
      - {name: 8, kind: starting, for: up, track: III, at: 17+840, rappel: yes}
      - {name: 2, kind: home, for: down, track: III, at: 18+580, rappel: yes}
      - {name: 2d, kind: home, for: down, track: II, at: 18+580}
    circuits:
      - {name: 10, from: 16+200, to: 16+350, track: II}
      - {name: 15, from: 16+200, to: 16+350, track: III}
      - {name: 11, from: 16+350, to: 16+643, track: II}
      - {name: 16, from: 16+350, to: 16+643, track: III}
      - {name: 12, from: 16+643, to: 16+940, track: [I, II]}
      - {name: 17, from: 16+643, to: 16+940, track: III}
      - {name: I, from: 16+940, to: 17+840, track: I}
      - {name: II, from: 16+940, to: 17+840, track: II}
      - {name: III, from: 16+940, to: 17+840, track: III}
      - {name: 22, from: 17+840, to: 18+137, track: II}
      - {name: 27, from: 17+840, to: 18+137, track: III}
      - {name: 21, from: 18+137, to: 18+430, track: II}
      - {name: 26, from: 18+137, to: 18+430, track: III}
      - {name: 20, from: 18+430, to: 18+580, track: II}
      - {name: 25, from: 18+430, to: 18+580, track: III}

  - halt: Pievalta
    platform: {from: 21+500, to: 21+700}

  - station: Montorsa
    block: coded
    posts: [19+930, 21+290, 22+640, 23+990, 25+350]
    platform: {from: 27+110, to: 27+280}
    tracks:
      - {name: I, row: 1, from: 27+040, to: 27+350, platform: right}
      - {name: II, row: 0, platform: left}
      - {name: III, row: -1, platform: right}
    points:
      - {name: 01, track: II, at: 26+860, onto: III, to: 26+910, pair: 03, speed: 30}
      - {name: 05, track: III, at: 26+925, onto: II, to: 26+975, pair: 07, speed: 30}
      - {name: 09, track: II, at: 26+990, onto: I, to: 27+040, speed: 30}
      - {name: 10, track: II, at: 27+400, onto: I, to: 27+350, speed: 30}
      - {name: 02, track: II, at: 27+415, onto: III, to: 27+465, pair: 04, speed: 30}
      - {name: 06, track: III, at: 27+480, onto: II, to: 27+530, pair: 08, speed: 30}
    signals:
      - {name: 1, kind: home, for: up, track: II, at: 26+700}
      - {name: 1d, kind: home, for: up, track: III, at: 26+700}
      - {name: 3, kind: starting, for: down, track: I, at: 27+100, triangle: 30, side: right}
      - {name: 5, kind: starting, for: down, track: II, at: 27+100}
      - {name: 7, kind: starting, for: down, track: III, at: 27+100}
      - {name: 4, kind: starting, for: up, track: I, at: 27+290, triangle: 30}
      - {name: 6, kind: starting, for: up, track: II, at: 27+290}
      - {name: 8, kind: starting, for: up, track: III, at: 27+290}
      - {name: 2, kind: home, for: down, track: III, at: 27+690}
      - {name: 2d, kind: home, for: down, track: II, at: 27+690}
    circuits:
      - {name: 10, from: 26+700, to: 26+850, track: II}
      - {name: 15, from: 26+700, to: 26+850, track: III}
      - {name: 11, from: 26+850, to: 26+983, track: II}
      - {name: 16, from: 26+850, to: 26+983, track: III}
      - {name: 12, from: 26+983, to: 27+100, track: [I, II]}
      - {name: 17, from: 26+983, to: 27+100, track: III}
      - {name: I, from: 27+100, to: 27+290, track: I}
      - {name: II, from: 27+100, to: 27+290, track: II}
      - {name: III, from: 27+100, to: 27+290, track: III}
      - {name: 22, from: 27+290, to: 27+407, track: [I, II]}
      - {name: 27, from: 27+290, to: 27+407, track: III}
      - {name: 21, from: 27+407, to: 27+540, track: II}
      - {name: 26, from: 27+407, to: 27+540, track: III}
      - {name: 20, from: 27+540, to: 27+690, track: II}
      - {name: 25, from: 27+540, to: 27+690, track: III}

  - halt: Lucerano
    platform: {from: 33+500, to: 33+700}

  - station: Portochiaro
    block: coded
    posts: [29+040, 30+390, 31+740, 33+100, 34+450, 35+800, 37+150]
    platform: {from: 39+090, to: 39+450}
    tracks:
      - {name: I, row: 1, from: 38+900, to: 39+760, platform: right}
      - {name: II, row: 0, platform: left}
      - {name: III, row: -1, platform: right}
    points:
      - {name: 01, track: II, at: 38+660, onto: III, to: 38+740, pair: 03, speed: 60}
      - {name: 05, track: III, at: 38+755, onto: II, to: 38+835, pair: 07, speed: 60}
      - {name: 09, track: II, at: 38+850, onto: I, to: 38+900, speed: 30}
    signals:
      - {name: 1, kind: home, for: up, track: II, at: 38+500}
      - {name: 1d, kind: home, for: up, track: III, at: 38+500}
      - {name: 3, kind: starting, for: down, track: I, at: 39+060, triangle: 30, side: right}
      - {name: 5, kind: starting, for: down, track: II, at: 39+060, rappel: yes}
      - {name: 7, kind: starting, for: down, track: III, at: 39+060, rappel: yes}
    circuits:
      - {name: 10, from: 38+500, to: 38+650, track: II}
      - {name: 15, from: 38+500, to: 38+650, track: III}
      - {name: 11, from: 38+650, to: 38+843, track: II}
      - {name: 16, from: 38+650, to: 38+843, track: III}
      - {name: 12, from: 38+843, to: 39+060, track: [I, II]}
      - {name: 17, from: 38+843, to: 39+060, track: III}
      - {name: I, from: 39+060, to: 39+760, track: I}
      - {name: II, from: 39+060, to: 39+760, track: II}
      - {name: III, from: 39+060, to: 39+760, track: III}
