title: {it: SSC, en: SSC}
lead:
  it: Il Sistema di Supporto alla Condotta è la protezione più semplice, usata soprattutto sulle linee a trazione diesel.
  en: The Sistema di Supporto alla Condotta is the simpler train protection, used mostly on diesel lines.
see: [scmt, protection]
sections:
  - title: {it: Che cosa controlla, en: What it checks}
    sources: [lecture]
    refs: [RCF 3.7.8]
    it: Un transponder a microonde, simile a un telepedaggio, trasmette al treno l'aspetto del segnale. Il sistema verifica che il macchinista riconosca ogni aspetto restrittivo e guidi di conseguenza. Controlla anche la velocità della linea e i rallentamenti.
    en: A microwave transponder, much like a motorway toll tag, sends the signal's aspect to the train. The system checks that the driver acknowledges each restrictive aspect and drives accordingly. It also supervises line speed and slow orders.
    picture:
      kind: diagram
      marks:
        - {draw: track, at: [0, 100]}
        - {draw: train, at: [26, 40]}
        - {draw: signal G, at: [20], it: Aspetto restrittivo, en: Restrictive aspect}
        - {draw: signal R, at: [88]}
        - {draw: span, at: [20, 42], it: Premi RIC, en: Press RIC}
        - {draw: span, at: [44, 88], it: Frena per fermarti al rosso, en: Brake to stop at the red}
  - title: {it: In cabina, en: In the cab}
    refs: [RCF 3.7.34]
    it: "Non ci sono codici da guardare: il segnale lo leggi dal finestrino. Quando ne superi uno restrittivo premi RIC, altrimenti il treno viene frenato."
    en: "There are no codes to watch: you read the signal through the window. When you pass a restrictive one, press RIC, or the train is braked."
    guess:
      it: Hai 5 secondi per RIC. Curve di frenatura e gestione dei guasti sono quelle dell'SCMT.
      en: You have 5 seconds for RIC. The braking curves and the handling of errors are SCMT's.
