title: {it: SCMT, en: SCMT}
lead:
  it: Il Sistema di Controllo della Marcia del Treno confronta in ogni istante la velocità con quella ammessa, e frena se il macchinista non lo fa. Con una buona condotta non lo si sente mai.
  en: The Sistema di Controllo della Marcia del Treno is Italy's train protection. It compares the speed with the permitted one at every instant, and brakes if the driver does not. A good driver never hears from it.
see: [protection, rsc4, ssc, departure]
sections:
  - title: {it: Che cosa sa, en: What it knows}
    sources: [lecture, public]
    refs: [RCF 3.7.8, RCF 3.7.29]
    it: Controlla i segnali, la velocità di linea per il rango del treno, il grado di frenatura, i rallentamenti e i limiti dei veicoli. Riceve le informazioni passando sulle boe. Un segnale che si apre dopo l'ultima boa, per l'SCMT, resta rosso fino alla successiva; una boa di infill, o un codice della RSC, lo aggiorna prima.
    en: It supervises signals, the line speed for the train's rank, the braking grade, slow orders and the vehicles' own limits. It learns as it passes over balises (boe). A signal that clears after the last balise is still red to SCMT until the next; an infill balise, or a code through RSC, brings the news sooner.
    picture:
      kind: diagram
      marks:
        - {draw: track, at: [0, 100]}
        - {draw: train, at: [30, 44]}
        - {draw: signal G, at: [14], it: Avviso, en: Distant}
        - {draw: signal V, at: [86], it: Ora a via libera, en: Now clear}
        - {draw: balise, at: [14], under: true, it: «Il prossimo è rosso», en: “The next is red”}
        - {draw: balise, at: [60], under: true, it: "Infill: «si è aperto»", en: "Infill: “it has cleared”"}
        - {draw: balise, at: [86], under: true, it: Boe del segnale, en: The signal's balises}
  - title: {it: Tre velocità, en: Three speeds}
    sources: [lecture]
    refs: [RCF 3.7.34]
    rules: [scmt-alert, scmt-emergency-brake]
    it: "Più di 3 km/h sopra la velocità ammessa scatta l'allerta: il sistema taglia la trazione e inserisce la frenatura elettrica. Più di 5 km/h sopra, comanda la frenatura d'emergenza. Davanti a una restrizione le soglie scendono lungo una curva, calcolata dai dati del treno e della linea."
    en: "More than 3 km/h above the permitted speed comes the alert: the system cuts traction and applies the electric brake. More than 5 km/h above, it applies the emergency brake. Before a restriction the thresholds fall along a curve, worked out from the data of the train and the line."
    guess:
      it: La forma delle curve è stimata. Il grafico in cabina è un aiuto didattico, che il vero SCMT non ha.
      en: The shape of the curves is estimated. The graph in the cab is a training aid, which the real SCMT does not have.
    picture:
      kind: curve
      marks:
        - {draw: threshold emergency, it: "Frenatura d'emergenza: +5 km/h", en: "Emergency brake: +5 km/h"}
        - {draw: threshold alert, it: "Allerta: +3 km/h", en: "Alert: +3 km/h"}
        - {draw: threshold permitted, it: Velocità ammessa, en: Permitted speed}
        - {draw: threshold driven, it: Una buona condotta, en: Good driving}
  - title: {it: La velocità di rilascio, en: The release speed}
    sources: [public]
    refs: [RCF 3.7.9, RS art. 41]
    it: "La curva verso un rosso non arriva a zero, altrimenti il treno non potrebbe raggiungere le boe di un segnale che nel frattempo si è aperto. Finisce alla velocità di rilascio. Sotto quella velocità fermarsi spetta solo a te: se superi il rosso, il sistema frena quando sei già oltre."
    en: "The curve towards a red does not reach zero, or the train could never get to the balises of a signal that has since cleared. It ends at the release speed (velocità di rilascio). Below that, stopping is up to you alone: if you pass the red, the system brakes only once you are beyond it."
    guess:
      it: Il rilascio è a 30 km/h, oppure a 10 se il punto da proteggere è vicino al segnale.
      en: Release is at 30 km/h, or at 10 where the danger point is close to the signal.
  - title: {it: Spie e pulsanti, en: Lamps and buttons}
    sources: [public]
    refs: [RCF 3.7.34, RCF 4.4.4]
    rules: [override-omitted]
    it: "Il sistema non sa delle autorizzazioni che ricevi a voce o per iscritto: glielo dici con i pulsanti. Dopo un arresto comandato dall'SCMT il riarmo libera il freno, ma per ripartire serve il regolatore."
    en: "The system knows nothing of an authority that you get by voice or in writing: you tell it with the buttons. After a stop by SCMT, re-arming frees the brake, but only the regulator can let you go on."
    guess:
      it: Le fonti danno solo i nomi dei comandi. Il comportamento delle spie, i suoni e i 12 secondi di SR sono del gioco, come il riarmo in corsa dopo un eccesso di velocità. L'RCF non parla di SR, e l'esaminatore cita l'obbligo di rispettare il segnalamento.
      en: The sources give only the names of the controls. How the lamps behave, the tones and SR's 12 seconds are the game's own, as is re-arming on the move after overspeed. The RCF does not mention SR, and the examiner cites the duty to obey the signalling.
    picture:
      kind: legend
      marks:
        - {draw: lamp blue, it: "Spia blu: il sistema è attivo.", en: "Blue lamp: the system is active."}
        - {draw: lamp red, it: "Rossa fissa: allerta. Rallenta.", en: "Steady red: an alert. Slow down."}
        - {draw: lamp red flashing, it: "Rossa lampeggiante: il sistema sta frenando.", en: "Flashing red: the system is braking."}
        - {draw: button RF, it: Riarmo del freno. Premilo quando lampeggia., en: Re-arms the brake. Press it when it flashes.}
        - draw: button SR
          it: "Supero rosso: fa passare un segnale a via impedita, se sei autorizzato."
          en: "Supero rosso: lets you pass one signal at stop, when you have authority."
