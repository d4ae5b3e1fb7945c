# An invented branch: single track, diesel, axle counters and SSC. The format is in
# docs/lines.md.
format: 1
id: valfredda
name: Pianello–Valfredda
invented: yes
from: 0+000
to: 14+000
protection: ssc

speeds: # for ranks A and B
  - {from: 0+000, limit: 60}
  - {from: 0+700, limit: [85, 90]}
  - {from: 7+600, limit: [70, 75]}
  - {from: 13+200, limit: 60}

gradients:
  - {from: 0+000, permille: 0}
  - {from: 0+900, permille: 8}
  - {from: 5+900, permille: 0}
  - {from: 7+700, permille: 20}
  - {from: 10+000, permille: 12}
  - {from: 10+600, permille: 20}
  - {from: 12+900, permille: 0}

curves:
  - {from: 0+900, to: 1+300, radius: 600, turn: right}
  - {from: 2+000, to: 2+400, radius: 700, turn: left}
  - {from: 4+300, to: 4+700, radius: 600, turn: right}
  - {from: 7+700, to: 8+000, radius: 400, turn: left}
  - {from: 8+900, to: 9+250, radius: 400, turn: right}
  - {from: 10+700, to: 11+000, radius: 350, turn: left}
  - {from: 12+500, to: 12+800, radius: 450, turn: right}

tunnels:
  - {from: 11+200, to: 11+600}

places:
  - station: Pianello
    platform: {from: 0+020, to: 0+140}
    tracks:
      - {name: I, row: 0, platform: right}
      - {name: II, row: 1, from: 0+000, to: 0+300, platform: left}
    points:
      - {name: 02, track: I, at: 0+350, onto: II, to: 0+300}
    signals:
      - {name: 4, kind: starting, for: up, track: I, at: 0+180, side: right}
      - {name: 6, kind: starting, for: up, track: II, at: 0+180, triangle: 30}
      - {name: 2, kind: home, for: down, at: 0+620}
      - {name: A2, kind: distant, for: down, at: 1+620}
    circuits:
      - {name: I, from: 0+000, to: 0+180, track: I}
      - {name: II, from: 0+000, to: 0+180, track: II}
      - {name: 21, from: 0+180, to: 0+400, track: [I, II]}
      - {name: 20, from: 0+400, to: 0+620}
      - {name: 200, from: 0+620, to: 2+020}

  - station: Molinaro
    platform: {from: 6+740, to: 6+860}
    tracks:
      - {name: I, row: 0, platform: right}
      - {name: II, row: 1, from: 6+540, to: 7+060, platform: left}
    points:
      - {name: 01, track: I, at: 6+490, onto: II, to: 6+540}
      - {name: 02, track: I, at: 7+110, onto: II, to: 7+060}
    signals:
      - {name: A1, kind: distant, for: up, at: 5+250}
      - {name: 1, kind: home, for: up, at: 6+250}
      - {name: 3, kind: starting, for: down, track: I, at: 6+660}
      - {name: 5, kind: starting, for: down, track: II, at: 6+660, side: right, triangle: 30}
      - {name: 4, kind: starting, for: up, track: I, at: 6+940, side: right}
      - {name: 6, kind: starting, for: up, track: II, at: 6+940, triangle: 30}
      - {name: 2, kind: home, for: down, at: 7+400}
      - {name: A2, kind: distant, for: down, at: 8+400}
    circuits:
      - {name: 100, from: 4+850, to: 6+250}
      - {name: 10, from: 6+250, to: 6+450}
      - {name: 11, from: 6+450, to: 6+660, track: [I, II]}
      - {name: I, from: 6+660, to: 6+940, track: I}
      - {name: II, from: 6+660, to: 6+940, track: II}
      - {name: 21, from: 6+940, to: 7+150, track: [I, II]}
      - {name: 20, from: 7+150, to: 7+400}
      - {name: 200, from: 7+400, to: 8+800}
    crossings:
      - {name: PL2, at: 7+220, pedal: yes}

  - halt: Castagneto Alto
    platform: {from: 10+240, to: 10+360, side: left}

  - station: Valfredda
    platform: {from: 13+860, to: 13+980}
    tracks:
      - {name: I, row: 0, platform: right}
      - {name: II, row: 1, from: 13+690, to: 14+000, platform: left}
    points:
      - {name: 01, track: I, at: 13+640, onto: II, to: 13+690}
    signals:
      - {name: A1, kind: distant, for: up, at: 12+350}
      - {name: 1, kind: home, for: up, at: 13+350}
      - {name: 3, kind: starting, for: down, track: I, at: 13+810}
      - {name: 5, kind: starting, for: down, track: II, at: 13+810, side: right, triangle: 30}
    circuits:
      - {name: 100, from: 11+950, to: 13+350}
      - {name: 10, from: 13+350, to: 13+600}
      - {name: 11, from: 13+600, to: 13+810, track: [I, II]}
      - {name: I, from: 13+810, to: 14+000, track: I}
      - {name: II, from: 13+810, to: 14+000, track: II}

line-crossings:
  - name: 310/1
    type: V301
    hut: 3+400
    roads: [3+400]
    up: {pedal: 1+400, distant: 2+320, signal: 3+320}
    down: {pedal: 5+400, distant: 4+480, signal: 3+480}
