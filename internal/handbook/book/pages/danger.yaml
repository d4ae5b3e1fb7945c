title: {it: Pericoli e anormalità, en: Dangers and incidents}
lead:
  it: Davanti a un pericolo prima si fermano i treni, poi si spiega. Per ripartire si fa il contrario.
  en: Faced with danger, stop the trains first and explain afterwards. To start again, do it the other way round.
see: [communications, protection, rescue]
sections:
  - title: {it: Fermare la circolazione, en: Stopping the traffic}
    cite: RCF 2.7.2
    it: "Chi si accorge di un pericolo ferma i convogli nel modo più rapido che ha, segnali compresi, e avvisa il regolatore. Qualunque cosa agitata con forza ordina l'arresto: di giorno un oggetto o le braccia, di notte una luce."
    en: "Anyone who notices a danger stops the trains by the quickest means to hand, signals included, and tells the regulator. Anything waved violently means stop: an object or bare arms by day, a light by night."
  - title: {it: La chiamata di emergenza, en: The emergency call}
    cite: RCF 2.7.3
    rules: [danger-unreported]
    it: Dove la linea è attrezzata, in caso di pericolo si lancia anche la chiamata di emergenza. Raggiunge più persone insieme, compreso il treno che arriva sull'altro binario. Non sostituisce gli altri modi di fermare la circolazione.
    en: Where the line is equipped for it, a danger also calls for the emergency call. It reaches many people at once, including the train coming on the other track. It does not replace the other ways of stopping traffic.
    guess:
      it: Va lanciata entro 20 secondi, e raggiunge tutta la linea.
      en: It is due within 20 seconds, and reaches the whole line.
  - title: {it: Chi riceve la chiamata di emergenza, en: On hearing an emergency call}
    cite: RCF 2.7.4
    rules: [emergency-ignored]
    it: Chi riceve la chiamata fa subito ciò che gli spetta per la sicurezza, poi ascolta, e parla solo se ha qualcosa di importante da aggiungere. Un macchinista che non sa di alcun impedimento può proseguire, ma solo a vista, fino alle istruzioni del regolatore. Il pericolo potrebbe essere dietro la prossima curva.
    en: Whoever gets the call does at once what safety requires of them, then listens, and speaks only to add something that matters. A driver who knows of no obstruction may go on, but only on sight, until the regulator gives instructions. The danger may be round the next curve.
    guess:
      it: La frenatura deve cominciare entro 8 secondi.
      en: Braking must begin within 8 seconds.
  - title: {it: Ripartire dopo un'anormalità, en: Going on after an incident}
    cite: RCF 2.7.5
    it: Dopo un arresto per un'anormalità che tocca la sicurezza, è il regolatore ad autorizzare la ripresa. Prima fa i controlli necessari, e dice al macchinista come proseguire. Dalla cabina si vede solo una parte della situazione.
    en: After a stop for an incident that touches safety, it is the regulator who authorises going on. The needed checks come first, and the driver is told how to proceed. Only part of the situation can be seen from the cab.
  - title: {it: Riferire un'anormalità, en: Reporting an incident}
    cite: RCF 2.7.6
    it: Ogni anormalità nella marcia di un convoglio va riferita al regolatore. Se il convoglio si è fermato si dice perché, dove, e se ha ancora l'autorizzazione al movimento. Intanto lo si tiene immobile.
    en: Anything abnormal in a train's running is reported to the regulator. If the train has stopped, say why, where, and whether it still has a movement authority. Meanwhile keep it from moving.
  - title: {it: Il regolatore cerca il macchinista, en: The regulator contacts the driver}
    cite: RCF 2.7.7
    rules: [call-unanswered]
    it: Il regolatore che viene a sapere di un'anormalità cerca subito il macchinista. Se non lo raggiunge, provvede a mettere in sicurezza il convoglio e, se occorre, a far soccorrere chi guida. Il freno tiene fermo un treno solo per un certo tempo.
    en: A regulator who learns of an incident gets in touch with the driver promptly. Failing that, steps are taken to make the train safe and, if need be, to get help to the driver. The brake holds a train only for so long.
    guess:
      it: Alla chiamata di un macchinista va risposto entro 2 minuti.
      en: A driver's call must be taken within 2 minutes.
  - title: {it: Persone vicino al binario, en: People near the track}
    cite: RCF 2.7.9
    rules: [horn-omitted]
    it: Se vicino al binario ci sono, o potrebbero esserci, persone in pericolo, il macchinista le avvisa con la tromba. Contano anche la visibilità e gli altri treni, che possono coprire il rumore del suo. Nelle manovre spinte tocca a chi le comanda.
    en: If people are, or may be, in danger near the track, the driver warns them with the horn. Visibility counts, and so do other trains, which may drown the sound of this one. When propelling, it falls to whoever directs the movement.
    guess:
      it: La tromba vale se suonata entro 600 m dalla squadra.
      en: The horn counts within 600 m of the gang.
