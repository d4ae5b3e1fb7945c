title: {it: Il CTC e il DCO, en: CTC and the DCO}
lead:
  it: Con il Controllo del Traffico Centralizzato un solo regolatore, il Dirigente Centrale Operativo, governa più stazioni da un posto centrale.
  en: With centralised traffic control (CTC) one regulator, the Dirigente Centrale Operativo, works several stations from one office.
see: [acei-regimes, authority, communications]
sections:
  - title: {it: Comandare da lontano, en: Commanding from afar}
    refs: [Relazione FUC tab. 2, RCF 2.3.8]
    it: "Il CTC porta i comandi alle stazioni e ne riporta i controlli. La sicurezza resta agli apparati locali, che verificano un telecomando come un pulsante. Al DCO resta ciò che nessun relè decide: dove incrociare, chi parte prima, su quale binario."
    en: "The CTC carries commands out to the stations and brings their indications back. Safety stays with the local interlockings, which check a remote command as they would a button. The DCO is left with what no relay decides: where trains cross, which goes first, and on which track."
    guess:
      it: Il DCO non ha nessuno sul posto. Per il Tb si basa sulla posizione dei treni; con il TcD lascia i deviatoi al personale del treno.
      en: The DCO has nobody on the ground. Its Tb goes by where the trains are; its TcD leaves the points to the train's crew.
    picture:
      kind: diagram
      marks:
        - {draw: track, at: [0, 100]}
        - {draw: station, at: [8], it: Udine, en: Udine}
        - {draw: station, at: [32], it: Deposito, en: Deposito}
        - {draw: station, at: [60], it: Remanzacco, en: Remanzacco}
        - {draw: station, at: [90], it: Cividale, en: Cividale}
        - {draw: span, at: [22, 70], it: Telecomandate dal DCO, en: Worked by the DCO}
        - {draw: span, at: [80, 100], it: Stazione porta, en: Gateway}
  - title: {it: La stazione porta, en: The gateway station}
    cite: Relazione FUC 4.4
    it: Cividale è la stazione porta della linea telecomandata. Il suo apparato è collegato al CTC, ha il regime di esclusione del DCO e comprende tra le sue condizioni il consenso del DCO. Così chi regola la linea decide anche quali treni vi entrano.
    en: Cividale is the gateway (stazione porta) of the remotely controlled line. Its interlocking is linked to the CTC, has the regime that excludes the DCO, and counts the DCO's consent among its conditions. So whoever regulates the line also decides which trains enter it.
    guess:
      it: La stazione porta forma da sé gli itinerari in ogni regime, e un consenso vale per una partenza.
      en: A gateway sets its own routes in every regime, and one consent is good for one departure.
