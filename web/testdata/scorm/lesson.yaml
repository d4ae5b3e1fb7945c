format: 1
id: one-button
title: "Un <b>pulsante</b> & basta"
line: udine-cividale
seat: desk Remanzacco
start: "08:00"
trains:
  - {number: 6701, stock: aln663, from: San Gottardo, to: Cividale, departs: "08:30"}
steps:
  - {say: Comanda 1-I., until: route Remanzacco/1-I commanded, too-late: route Remanzacco/1-II commanded}
solution:
  - {do: desk Remanzacco press 1-I}
