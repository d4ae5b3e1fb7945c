title: {it: "V301: comandati dal treno", en: "V301: worked by the train"}
lead:
  it: Lontano dalle stazioni è il treno a chiudere le barriere, e segnali appositi gli dicono se si sono chiuse.
  en: Far from a station it is the train that closes the barriers, and special signals tell it whether they have closed.
see: [pl-v308, pl-v444, crossings]
sections:
  - title: {it: I PL di linea, en: Line crossings}
    cite: Relazione FUC 4.6.1
    it: I PL di linea sono riuniti in sistemi di uno o più attraversamenti, dei tipi V301, V308 e V444. In tutti la riapertura richiede il pedale di liberazione e il circuito sulla strada libero; se il pedale non funziona, c'è la levetta TlPLL in una stazione vicina. Il relè RTemPL impedisce una nuova chiusura subito dopo la riapertura, e un pannello di manutenzione permette i comandi a mano.
    en: Crossings on the open line are grouped in systems of one or more roads, of types V301, V308 and V444. All reopen by a release pedal, once the circuit across the road is clear; if the pedal misses, there is the TlPLL key at a neighbouring station. The RTemPL relay prevents a new closure straight after reopening, and a maintenance panel allows working by hand.
    guess:
      it: RTemPL dura 30 secondi. Il pannello e la leva ExAut, che stanno in linea, sono portati sullo schermo della stazione.
      en: RTemPL lasts 30 seconds. The panel and the ExAut lever, which really stand by the line, are brought onto the station's screen.
  - title: {it: Il pedale e i segnali del V301, en: The V301's pedal and signals}
    cite: Relazione FUC 4.6.2.2
    it: Il treno aziona un pedale di comando, e solo a barriere chiuse la protezione e il suo avviso passano a via libera. Un segnale può proteggere fino a quattro PL entro 2.000 m. Durante un'interruzione la leva ExAut esclude il pedale, perché i mezzi di lavoro non chiudano la strada. La stazione riceve il controllo dell'alimentazione (All b) e l'allarme di chiusura prolungata (All c).
    en: The train works a command pedal, and only with the barriers down do the protecting signal and its distant clear. One signal can protect up to four crossings within 2,000 m. During a possession the ExAut lever cuts out the pedal, so that works vehicles do not close the road. The station is shown the state of the power supply (All b) and an alarm for a long closure (All c).
    guess:
      it: All c suona dopo 10 minuti. Le posizioni di pedali e segnali sono stimate.
      en: All c rings after 10 minutes. The places of pedals and signals are estimated.
    picture:
      kind: diagram
      marks:
        - {draw: track, at: [0, 100]}
        - {draw: train, at: [10, 22]}
        - {draw: pedal, at: [8], under: true, it: Comando, en: Command}
        - {draw: signal V, at: [34], it: Avviso di PL, en: Crossing distant}
        - {draw: signal V, at: [60], it: Protezione di PL, en: Crossing signal}
        - {draw: crossing, at: [78]}
        - {draw: pedal, at: [89], under: true, it: Liberazione, en: Release}
  - title: {it: I segnali dei PL, en: Crossing signals}
    refs: [Relazione FUC 4.6.2.2]
    it: "Si riconoscono dal bordo giallo: la vela è triangolare per l'avviso, rettangolare per la protezione. Parlano solo delle barriere, e non dicono nulla della libertà della via."
    en: "They are known by their yellow rim: the target is a triangle for the distant, and a rectangle for the protecting signal. They speak only of the barriers, and say nothing of whether the line is clear."
    picture:
      kind: legend
      marks:
        - {draw: signal crossing-distant G, it: "Tre gialli: la protezione è a via impedita.", en: "Three yellows: the crossing signal is at stop."}
        - {draw: signal crossing-distant V, it: "Due verdi: la protezione è a via libera.", en: "Two greens: the crossing signal is clear."}
        - {draw: signal crossing R, it: "Tre rossi: via impedita.", en: "Three reds: stop."}
        - {draw: signal crossing V, it: "Due verdi: i PL sono chiusi.", en: "Two greens: the crossings are closed."}
