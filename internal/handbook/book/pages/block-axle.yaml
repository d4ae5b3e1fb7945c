title: {it: Il blocco conta-assi, en: Axle-counter block}
lead:
  it: "Il blocco conta-assi (BCA) non guarda la tratta: conta ciò che vi entra e ciò che ne esce. Non richiede impianti lungo la linea, e per questo è diffuso su quelle secondarie."
  en: "The axle-counter block (BCA) does not look at the section: it counts what goes in and what comes out. It needs no equipment along the line, and so is common on secondary routes."
see: [block-telephone, block-fixed, acei-emergency]
sections:
  - title: {it: Contare gli assi, en: Counting axles}
    cite: Relazione FUC 4.7.3
    refs: [RCF 3.7.21]
    it: "Un pedale a ogni estremo conta gli assi, e un raccordo in linea ha il suo. La tratta torna libera solo quando i conti pareggiano: basta un carro perso, o un asse contato male, perché resti occupata. Per gli errori ci sono due tasti di liberazione: TlBca(c), condizionato, e TlBca(l), riservato alla manutenzione."
    en: "A pedal at each end counts the axles, and a line siding has its own. The section is clear again only when the counts agree: one lost wagon, or one miscounted axle, leaves it occupied. For errors there are two release keys: TlBca(c), which is conditioned, and TlBca(l), for maintainers only."
    picture:
      kind: diagram
      marks:
        - {draw: track, at: [0, 100]}
        - {draw: occupied, at: [18, 82]}
        - {draw: station, at: [7]}
        - {draw: station, at: [93]}
        - {draw: train, at: [42, 58]}
        - {draw: pedal, at: [18], under: true, it: "Entrati: 4", en: "In: 4"}
        - {draw: pedal, at: [82], under: true, it: "Usciti: 0", en: "Out: 0"}
        - {draw: span, at: [36, 64], it: Tratta occupata, en: Section occupied}
  - title: {it: Se il conto non torna, en: When the count is wrong}
    sources: [public]
    refs: [RCF 4.2.2, RCF 4.2.3]
    it: Dal banco un errore di conteggio e un veicolo rimasto in linea sono indistinguibili. Solo chi ha visto la coda del treno può dire quale dei due sia.
    en: From the desk, a miscount and a vehicle left on the line look alike. Only someone who has seen the train's tail can say which it is.
    guess:
      it: La relazione non dice quale sia la condizione del TlBca(c). Qui l'ultimo asse contato dev'essere in uscita.
      en: The report does not give the condition of TlBca(c). Here the last axle counted must have gone out.
    picture:
      kind: steps
      marks:
        - it: "Ottieni il giunto: l'ultimo treno è arrivato completo."
          en: "Get the giunto: the last train has arrived complete."
        - it: Spiomba il TlBca e azionalo per circa 5 secondi.
          en: Unseal TlBca, and work it for about 5 seconds.
        - {it: Ripiombalo prima del treno successivo., en: Seal it again before the next train.}
