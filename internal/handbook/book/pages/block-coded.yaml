title: {it: Il blocco a correnti codificate, en: Coded automatic block}
lead:
  it: Nel Blocco Automatico a Correnti Codificate (BACC) la corrente che rileva i treni porta anche un messaggio per la cabina.
  en: In the Blocco Automatico a Correnti Codificate (BACC), the current that detects trains also carries a message for the cab.
see: [rsc4, rsc9, other-signals, wrong-line]
sections:
  - title: {it: La scia di un treno, en: A train's wake}
    sources: [lecture]
    refs: [RCF 3.7.20, RCF 3.7.21]
    it: La linea è divisa in sezioni, ognuna con il suo circuito e il suo segnale. Ogni sezione sceglie il codice secondo lo stato di quella che segue. Un treno si lascia così dietro un rosso, un giallo e un verde, e chi lo segue sa quante sezioni libere ha davanti.
    en: The line is divided into sections, each with its circuit and its signal. Each section chooses its code from the state of the one ahead. So a train leaves a red, a yellow and a green behind it, and the next one knows how many sections are clear.
    picture:
      kind: diagram
      marks:
        - {draw: track, at: [0, 100]}
        - {draw: occupied, at: [76, 100]}
        - {draw: train, at: [3, 15]}
        - {draw: train, at: [84, 97]}
        - {draw: signal V, at: [22]}
        - {draw: signal G, at: [48]}
        - {draw: signal R, at: [74]}
        - {draw: code 270, at: [11], under: true}
        - {draw: code 180, at: [35], under: true}
        - {draw: code 75, at: [61], under: true}
        - {draw: code AC, at: [80], under: true}
  - title: {it: I segnali permissivi, en: Permissive signals}
    sources: [excerpts]
    refs: [RCF 4.3.1, RCF 1.4.4]
    it: "I segnali di blocco lavorano da soli e portano la lettera P. Se uno resta a via impedita, fermati e chiama il regolatore. Con la sua autorizzazione prosegui a vista fino al successivo segnale di prima categoria: la causa può essere un guasto, ma anche un veicolo."
    en: "Block signals work by themselves, and carry the letter P. If one stays at stop, stop and call the regulator. With that authority, go on sight to the next main signal: the cause may be a failure, but it may be a vehicle."
    guess:
      it: Serve sempre una prescrizione, che non viene data finché il treno precedente risulta nella sezione. Il segnale sta 150 m prima del giunto del suo circuito.
      en: A written order is always needed, and none is given while the train before is known to be in the section. The signal stands 150 m before its circuit's joint.
