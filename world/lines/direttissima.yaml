# An invented direttissima: double track, nine-code BACC, 250 km/h. The format is in
# docs/lines.md.
format: 1
id: direttissima
name: Direttissima Ponentina–Valmarina
invented: yes
from: 0+000
to: 44+210
double: yes
electrified: yes
codes: 9

speeds: # for ranks A, B and C
  - {from: 0+000, limit: 60}
  - {from: 1+100, limit: [140, 160, 250]}
  - {from: 42+000, limit: [140, 150, 160]}

gradients:
  - {from: 0+000, permille: 0}
  - {from: 3+000, permille: 4}
  - {from: 12+000, permille: -3}
  - {from: 19+000, permille: 0}
  - {from: 25+000, permille: 6}
  - {from: 31+000, permille: -6}
  - {from: 38+000, permille: 0}

curves:
  - {from: 3+000, to: 4+500, radius: 4000, turn: right}
  - {from: 8+000, to: 9+500, radius: 5000, turn: left}
  - {from: 15+000, to: 16+800, radius: 4000, turn: right}
  - {from: 25+500, to: 27+000, radius: 4500, turn: left}
  - {from: 34+000, to: 35+500, radius: 4000, turn: right}
  - {from: 39+000, to: 40+000, radius: 4000, turn: left}

tunnels:
  - {from: 10+200, to: 12+400}
  - {from: 29+500, to: 32+200}

places:
  - station: Ponentina
    platform: {from: 0+110, to: 0+470}
    tracks:
      - {name: I, row: 0, platform: left}
      - {name: II, row: -1, platform: right}
    points:
      - {name: 02, track: I, at: 0+675, onto: II, to: 0+755, pair: 04, speed: 60}
      - {name: 06, track: II, at: 0+770, onto: I, to: 0+850, pair: 08, speed: 60}
    signals:
      - {name: 4, kind: starting, for: up, track: I, at: 0+500, rappel: yes}
      - {name: 6, kind: starting, for: up, track: II, at: 0+500, rappel: yes}
      - {name: 2, kind: home, for: down, track: II, at: 1+010}
      - {name: 2d, kind: home, for: down, track: I, at: 1+010}
    circuits:
      - {name: I, from: 0+000, to: 0+500, track: I}
      - {name: II, from: 0+000, to: 0+500, track: II}
      - {name: 22, from: 0+500, to: 0+667, track: I}
      - {name: 27, from: 0+500, to: 0+667, track: II}
      - {name: 21, from: 0+667, to: 0+860, track: I}
      - {name: 26, from: 0+667, to: 0+860, track: II}
      - {name: 20, from: 0+860, to: 1+010, track: I}
      - {name: 25, from: 0+860, to: 1+010, track: II}

  - station: PM Altavia
    block: coded
    posts: [2+440, 3+870, 5+290, 6+720, 8+150, 9+580, 11+000, 12+430, 13+860, 15+290, 16+720, 18+140, 19+570]
    tracks:
      - {name: I, row: 1, from: 21+680, to: 22+700}
      - {name: II, row: 0}
      - {name: III, row: -1}
    points:
      - {name: 01, track: II, at: 21+160, onto: III, to: 21+340, pair: 03, speed: 130}
      - {name: 05, track: III, at: 21+355, onto: II, to: 21+535, pair: 07, speed: 130}
      - {name: 09, track: II, at: 21+550, onto: I, to: 21+680, speed: 100}
      - {name: 10, track: II, at: 22+830, onto: I, to: 22+700, speed: 100}
      - {name: 02, track: II, at: 22+845, onto: III, to: 23+025, pair: 04, speed: 130}
      - {name: 06, track: III, at: 23+040, onto: II, to: 23+220, pair: 08, speed: 130}
    signals:
      - {name: 1, kind: home, for: up, track: II, at: 21+000, rappel: yes}
      - {name: 1d, kind: home, for: up, track: III, at: 21+000}
      - {name: 3, kind: starting, for: down, track: I, at: 21+840, side: right, rappel: yes}
      - {name: 5, kind: starting, for: down, track: II, at: 21+840, rappel: yes}
      - {name: 7, kind: starting, for: down, track: III, at: 21+840, rappel: yes}
      - {name: 4, kind: starting, for: up, track: I, at: 22+540, rappel: yes}
      - {name: 6, kind: starting, for: up, track: II, at: 22+540, rappel: yes}
      - {name: 8, kind: starting, for: up, track: III, at: 22+540, rappel: yes}
      - {name: 2, kind: home, for: down, track: III, at: 23+380, rappel: yes}
      - {name: 2d, kind: home, for: down, track: II, at: 23+380}
    circuits:
      - {name: 10, from: 21+000, to: 21+150, track: II}
      - {name: 15, from: 21+000, to: 21+150, track: III}
      - {name: 11, from: 21+150, to: 21+543, track: II}
      - {name: 16, from: 21+150, to: 21+543, track: III}
      - {name: 12, from: 21+543, to: 21+840, track: [I, II]}
      - {name: 17, from: 21+543, to: 21+840, track: III}
      - {name: I, from: 21+840, to: 22+540, track: I}
      - {name: II, from: 21+840, to: 22+540, track: II}
      - {name: III, from: 21+840, to: 22+540, track: III}
      - {name: 22, from: 22+540, to: 22+837, track: [I, II]}
      - {name: 27, from: 22+540, to: 22+837, track: III}
      - {name: 21, from: 22+837, to: 23+230, track: II}
      - {name: 26, from: 22+837, to: 23+230, track: III}
      - {name: 20, from: 23+230, to: 23+380, track: II}
      - {name: 25, from: 23+230, to: 23+380, track: III}

  - station: Valmarina
    block: coded
    posts: [24+780, 26+180, 27+580, 28+990, 30+390, 31+790, 33+190, 34+590, 35+990, 37+390, 38+800, 40+200, 41+600]
    platform: {from: 43+640, to: 44+000}
    tracks:
      - {name: I, row: 0, platform: left}
      - {name: II, row: -1, platform: right}
    points:
      - {name: 01, track: I, at: 43+160, onto: II, to: 43+290, pair: 03, speed: 100}
      - {name: 05, track: II, at: 43+305, onto: I, to: 43+435, pair: 07, speed: 100}
    signals:
      - {name: 1, kind: home, for: up, track: I, at: 43+000}
      - {name: 1d, kind: home, for: up, track: II, at: 43+000}
      - {name: 3, kind: starting, for: down, track: I, at: 43+610, rappel: yes}
      - {name: 5, kind: starting, for: down, track: II, at: 43+610, rappel: yes}
    circuits:
      - {name: 10, from: 43+000, to: 43+150, track: I}
      - {name: 15, from: 43+000, to: 43+150, track: II}
      - {name: 11, from: 43+150, to: 43+443, track: I}
      - {name: 16, from: 43+150, to: 43+443, track: II}
      - {name: 12, from: 43+443, to: 43+610, track: I}
      - {name: 17, from: 43+443, to: 43+610, track: II}
      - {name: I, from: 43+610, to: 44+210, track: I}
      - {name: II, from: 43+610, to: 44+210, track: II}
