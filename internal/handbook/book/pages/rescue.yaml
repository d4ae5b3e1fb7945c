title: {it: Il soccorso, en: Rescuing a train}
lead:
  it: Soccorrere un treno vuol dire mandare di proposito un convoglio in una sezione occupata. È sicuro solo se il treno guasto resta dove ha detto di essere.
  en: Rescue (soccorso) means sending a train into an occupied section on purpose. It is safe only if the failed train stays where it said it was.
see: [authority, failures, danger]
sections:
  - title: {it: "Chiedere soccorso, e non muoversi", en: "Ask for rescue, and stay put"}
    cite: RCF 4.10.1
    it: Il macchinista che non può proseguire chiede soccorso al regolatore, ed espone un segnale che guidi chi arriva. Da quel momento il treno non si sposta senza una prescrizione di quel regolatore, nemmeno se il guasto si risolve. Il soccorritore potrebbe essere già in viaggio.
    en: A driver who cannot go on asks the regulator for rescue, and puts out a signal to guide it. From then on the train does not move without a written order from that regulator, even if the fault clears. The rescue may already be on its way.
    guess:
      it: Il segnale esposto dal treno guasto non è disegnato.
      en: The failed train's marker signal is not drawn.
  - title: {it: Chi riceve la richiesta di soccorso, en: Taking a request for rescue}
    cite: RCF 4.10.2
    it: "Chi riceve la richiesta avvia subito le procedure per quell'emergenza. Le sceglie secondo la situazione, lo stato del treno e le condizioni ambientali: un merci in pianura non è un treno viaggiatori in galleria."
    en: "Whoever takes the request starts the procedures for that emergency at once. They depend on the situation, the state of the train and the conditions around it: a freight train on the plain is not a passenger train in a tunnel."
  - title: {it: Entrare nella sezione occupata, en: Into the occupied section}
    cite: RCF 4.10.5
    refs: [RCF 1.4.4]
    it: L'invio del soccorritore è autorizzato dal regolatore a cui è stato chiesto il soccorso. Serve anche l'autorizzazione a entrare nella sezione o nell'itinerario occupato. Il convoglio avanza a vista fino al segnale esposto, e da lì si accosta con cautela per agganciare.
    en: The regulator who was asked for rescue authorises sending it. The rescuing train also needs authority to enter the occupied section or route. It runs on sight as far as the marker signal, and from there closes up with care to couple.
    guess:
      it: Può inviare il soccorso l'una o l'altra stazione della tratta.
      en: Either station of the section may send the rescue.
    picture:
      kind: diagram
      marks:
        - {draw: track, at: [0, 100]}
        - {draw: occupied, at: [16, 100]}
        - {draw: signal R, at: [12], it: Con prescrizione, en: On a written order}
        - {draw: train, at: [30, 42], it: Soccorritore, en: Rescue}
        - {draw: train, at: [74, 92], it: Treno guasto, en: Failed train}
        - {draw: span, at: [16, 72], it: Marcia a vista, en: On sight}
  - title: {it: "Dopo l'aggancio, un treno solo", en: "One train, once coupled"}
    cite: RCF 4.10.6
    it: Una volta agganciati, i due convogli sono un unico treno. Valgono di nuovo tutte le regole ordinarie, a cominciare dall'autorizzazione a muoversi.
    en: Once coupled, the two are a single train. All the ordinary rules apply again, starting with the need for authority to move.
