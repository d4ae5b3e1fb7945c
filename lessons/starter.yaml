# Una lezione di Via Libera. Modificala, poi controllala con: vialibera check FILE
# A Via Libera lesson. Edit it, then check it with: vialibera check FILE
# Tutte le voci / every key: docs/lessons.md
format: 1
id: my-lesson                 # lettere, cifre e trattini / letters, digits and dashes
title:
  it: Da San Gottardo a Remanzacco
  en: From San Gottardo to Remanzacco   # basta una lingua / one language is enough
briefing:
  situation:
    it: Il treno 6701 è fermo a San Gottardo.
    en: Train 6701 stands at San Gottardo.
  aim:
    it: Portalo a Remanzacco e apri le porte.
    en: Take it to Remanzacco and open the doors.
line: udine-cividale          # oppure un tuo file / or a line file of your own
seat: cab 6701                # oppure / or: desk Remanzacco, dco
cites: [RCF 3.7.32, RCF 3.7.35]
minutes: 4
start: "08:00"
weather: day                  # day, night, fog

trains:
  - {number: 6701, stock: aln663, from: San Gottardo, to: Remanzacco, departs: "08:00:10"}

# Ogni passo dura finché non è vera la sua condizione "until".
# Each step lasts until its "until" condition is true.
steps:
  - say:
      it: Chiudi le porte con {control:doors} e parti al «pronti» del capotreno.
      en: Close the doors with {control:doors} and leave on the guard's word.
    point: doors              # il comando da evidenziare / the control to highlight
    until: train 6701 leaves San Gottardo
  - say:
      it: Fermati a Remanzacco e apri le porte.
      en: Stop at Remanzacco and open the doors.
    until: train 6701 serves Remanzacco
    too-late: train 6701 leaves Remanzacco

# Come si supera la lezione. "drive" affida il treno a un macchinista prudente.
# How the lesson is passed. "drive" hands the train to a careful driver.
solution:
  - {when: start, do: drive}

# Facoltativo: gli errori tipici, con il rilievo che devono ricevere.
# Optional: typical mistakes, each with the finding that it must earn.
mistakes:
  leaves-early:
    finding: left-early
    play:
      - {when: start, do: [cab 6701 doors close, cab 6701 brake 0, cab 6701 power 100]}
