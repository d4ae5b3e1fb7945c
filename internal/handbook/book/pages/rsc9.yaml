title: {it: La ripetizione a nove codici, en: Nine-code cab signalling}
lead:
  it: Ad alta velocità due sezioni non bastano per fermarsi. Con nove codici l'avviso comincia più lontano, e le velocità delle deviate più veloci arrivano in cabina.
  en: At high speed, two sections are too short to stop in. With nine codes the warning starts further out, and the speeds of the faster diverging routes reach the cab.
see: [rsc4, block-coded, speed]
sections:
  - title: {it: Una seconda portante, en: A second carrier}
    sources: [lecture]
    it: "Alla corrente a 50 Hz se ne aggiunge una a 178 Hz, anch'essa codificata: è quella che porta gli asterischi. Un treno con soli quattro codici non la riceve, e legge 270 al posto di 270**. Qui sotto vedi le due correnti di quel codice."
    en: "A 178 Hz current, also coded, is added to the one at 50 Hz: it carries the stars. A train with only four codes does not pick it up, and reads 270** as 270. Below are the two currents of that code."
    picture:
      kind: current
      marks:
        - {draw: code 270**}
  - title: {it: I nove codici, en: The nine codes}
    sources: [lecture]
    refs: [RCF 3.7.6]
    it: "Il codice dà un tetto, non un permesso: se la linea o il treno ammettono meno, vale il limite più basso."
    en: "A code gives a ceiling, not a permission: if the line or the train allows less, the lower limit holds."
    picture:
      kind: legend
      marks:
        - {draw: code 270**, it: "Via libera, fino a 250 km/h.", en: "Clear, up to 250 km/h."}
        - {draw: code 270*, it: "Via libera, fino a 220 km/h.", en: "Clear, up to 220 km/h."}
        - {draw: code 270, it: "Via libera, fino a 180 km/h.", en: "Clear, up to 180 km/h."}
        - draw: code 180*
          it: Massimo 150 km/h, o più avanti una riduzione a 100 o 130.
          en: At most 150 km/h, or a reduction to 100 or 130 further on.
        - {draw: code 180, it: Preavviso di via impedita o di riduzione., en: Early warning of a stop or a lower speed.}
        - {draw: code 120**, it: Al prossimo segnale 130 km/h., en: 130 km/h at the next signal.}
        - {draw: code 120*, it: Al prossimo segnale 100 km/h., en: 100 km/h at the next signal.}
        - {draw: code 120, it: "Al prossimo segnale 30, 60 o 100 km/h.", en: "30, 60 or 100 km/h at the next signal."}
        - {draw: code 75, it: Il prossimo segnale è a via impedita., en: The next signal is at stop.}
  - title: {it: Scendere a gradini, en: Stepping down}
    sources: [lecture]
    it: "I primi gradini arrivano quando tutti i segnali in vista sono ancora verdi. Riconosci ognuno e frena subito: aspettare il giallo è troppo tardi."
    en: "The first steps come while every signal in sight is still green. Acknowledge each and brake at once: waiting for the yellow is too late."
    guess:
      it: L'ordine dei nove codici e la lunghezza delle sezioni sono ricostruiti dai loro significati.
      en: The order of the nine codes and the length of the sections are inferred from their meanings.
    picture:
      kind: diagram
      marks:
        - {draw: track, at: [0, 100]}
        - {draw: train, at: [2, 14]}
        - {draw: signal V, at: [18]}
        - {draw: signal V, at: [36]}
        - {draw: signal V, at: [54]}
        - {draw: signal G, at: [72]}
        - {draw: signal R, at: [90]}
        - {draw: code 270**, at: [9], under: true}
        - {draw: code 270*, at: [27], under: true}
        - {draw: code 270, at: [45], under: true}
        - {draw: code 180, at: [63], under: true}
        - {draw: code 75, at: [81], under: true}
