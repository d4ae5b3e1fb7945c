title: {it: I PL di stazione, en: Station crossings}
lead:
  it: "Un passaggio a livello (PL) di stazione è un ente dell'itinerario, come un deviatoio: finché non è chiuso, il segnale non si apre."
  en: "A level crossing (PL) in a station is part of the route, like a point: until it is closed, the signal does not clear."
see: [crossings, acei, acei-emergency]
sections:
  - title: {it: Chiudere e riaprire un PL di stazione, en: Closing and reopening a station crossing}
    cite: Relazione FUC 4.2.3.7
    refs: [RCF 2.5.5]
    it: Il comando dell'itinerario chiude i PL che esso attraversa. Un pedale di liberazione li riapre appena il treno è passato, senza aspettare che si liberi tutto il percorso. In ogni regime un PL si può chiudere anche con la sua levetta, che poi va rimessa verticale.
    en: Commanding a route closes the crossings that it runs over. A release pedal reopens each as soon as the train has passed, without waiting for the whole route to release. In any regime a crossing can also be closed by its own switch, which must then be put back upright.
    guess:
      it: Luci e campana durano 7 secondi, poi le barriere scendono in 10.
      en: Lights and bell run for 7 seconds, and the barriers then fall in 10.
    picture:
      kind: diagram
      marks:
        - {draw: track, at: [0, 100]}
        - {draw: route, at: [26, 96]}
        - {draw: train, at: [3, 17]}
        - {draw: signal G, at: [24], it: Si apre a PL chiuso, en: Clears once it is closed}
        - {draw: crossing, at: [54]}
        - {draw: pedal, at: [66], under: true, it: Liberazione, en: Release}
        - {draw: signal R, at: [92]}
  - title: {it: Il momento giusto, en: The right moment}
    refs: [RCF 2.5.5, RCF 4.7.1]
    it: Se comandi troppo presto la strada aspetta per niente; se comandi tardi il treno trova l'avviso giallo. Quando le barriere non danno il controllo di chiusura, fai presenziare il PL prima di usare il TcPL.
    en: Command too early and the road waits for nothing; too late, and the train finds the distant at yellow. When the barriers are not proved closed, have the crossing guarded before you use TcPL.
    guess:
      it: L'effetto del TcPL è dedotto dal nome, e il suo accertamento dai principi dell'RCF.
      en: The effect of TcPL is inferred from its name, and its check from the RCF's principles.
