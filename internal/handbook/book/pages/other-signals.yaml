title: {it: Gli altri segnali, en: Other signals}
lead:
  it: Accanto alle luci principali, tabelle e luci minori ricordano una velocità o fanno proseguire un treno quando la via libera non si può dare.
  en: Beside the main lights, plates and small lights recall a speed, or let a train go on when a clear aspect cannot be given.
see: [signals, shunting, pl-v301, failures]
sections:
  - title: {it: Rappel e triangolo, en: Rappel and triangle}
    sources: [excerpts]
    it: Tutti e due indicano la velocità di un itinerario deviato. Il rappel è luminoso e cambia con l'itinerario; il triangolo è fisso, sul segnale di partenza di un binario deviato.
    en: Both give the speed of a diverging route. The rappel is lit, and changes with the route; the triangle is fixed to the starting signal of a loop.
    guess:
      it: Un segnale con il triangolo mostra comunque il rosso in alto.
      en: A signal with a triangle still shows its red top light.
    picture:
      kind: legend
      marks:
        - {draw: signal home R/V rappel-0, it: "Rappel spento: 30 km/h.", en: "Rappel dark: 30 km/h."}
        - {draw: signal home R/V rappel-1, it: "Una barra: 60 km/h.", en: "One bar: 60 km/h."}
        - {draw: signal home R/V rappel-2, it: "Due barre: 100 km/h.", en: "Two bars: 100 km/h."}
        - {draw: signal starting R/V triangle-30, it: "Triangolo vuoto: 30 km/h.", en: "Blank triangle: 30 km/h."}
        - {draw: signal starting R/V triangle-60, it: "Triangolo con il numero: 60 km/h.", en: "Triangle with its number: 60 km/h."}
  - title: {it: Oltre un rosso, en: Past a red}
    sources: [excerpts]
    refs: [RCF 4.3.2, RCF 1.4.4]
    it: Avanzamento e avvio si accendono sotto il rosso quando all'apparato manca una condizione. Autorizzano a proseguire con marcia a vista. La lettera P distingue invece i segnali permissivi del blocco automatico.
    en: The calling-on lights, avanzamento and avvio, show under the red when the interlocking lacks a condition. They allow the train to go on, running on sight. The letter P marks the permissive signals of the automatic block.
    guess:
      it: Ogni segnale di stazione ha le luci di chiamata. Un permissivo a via impedita si supera solo con una prescrizione.
      en: Every station signal has calling-on lights. A permissive signal at stop is passed only on a written order.
    picture:
      kind: legend
      marks:
        - draw: signal home R+A
          it: "Avanzamento, bianco: entra a vista, non oltre 30 km/h."
          en: "Avanzamento, white: enter on sight, at 30 km/h or less."
        - draw: signal starting R+A
          it: "Avvio, blu: parti a vista sull'itinerario. Il blocco è libero."
          en: "Avvio, blue: leave on sight over the route. The block is clear."
        - draw: signal starting R+Ax
          it: Se lampeggiano, fermati anche a controllare ogni deviatoio.
          en: If they flash, also stop to check each point.
        - draw: signal permissive R
          it: "Permissivo: fermati, fatti autorizzare, poi a vista fino al prossimo segnale di prima categoria."
          en: "Permissive: stop, get authority, then run on sight to the next main signal."
  - title: {it: A quale binario comanda, en: Which track it governs}
    sources: [public]
    refs: [RCF 3.5.4, RCF 3.5.6]
    it: Di norma un segnale sta a sinistra del suo binario e ha la vela tonda; se sta a destra, la vela è quadrata. Lo precedono in genere quattro tavole di orientamento, a 100 m l'una dall'altra, con le strisce che scendono da quattro a una.
    en: A signal normally stands left of its track and has a round target (vela); on the right, the target is square. Four distance boards usually lead up to it, 100 m apart, with stripes that count down from four to one.
    picture:
      kind: legend
      marks:
        - {draw: signal starting V, it: "Vela tonda: è a sinistra del binario.", en: "Round target: it stands left of the track."}
        - {draw: signal starting V square, it: "Vela quadrata: è a destra.", en: "Square target: it stands on the right."}
        - {draw: board level, it: "Strisce orizzontali: segue un avviso.", en: "Level stripes: a distant follows."}
        - draw: board slanted
          it: "Strisce oblique: segue un segnale di prima categoria."
          en: "Slanted stripes: a main signal follows."
