title: {it: I tasti di soccorso, en: Emergency keys}
lead:
  it: "Un tasto di soccorso non ripara nulla: toglie una verifica all'apparato e la passa a te. Prima l'accertamento, poi il tasto."
  en: "An emergency key (tasto di soccorso) mends nothing: it takes one check away from the interlocking and hands it to you. First the check, then the key."
see: [failures, acei, block-axle, pl-station]
sections:
  - title: {it: "Prima l'accertamento, poi il tasto", en: The check before the key}
    cite: RCF 4.2.2
    rules: [key-unchecked]
    it: Prima di usare una funzione di soccorso devi accertare tu tutto ciò che l'apparato smetterà di verificare. Un circuito che sembra guasto può essere occupato davvero, e dal banco i due casi sono identici.
    en: Before using an emergency function you must establish for yourself everything that the interlocking will stop checking. A circuit that looks faulty may really be occupied, and from the desk the two cases look the same.
  - title: {it: Che cosa toglie ogni tasto, en: What each key takes away}
    refs: [RCF 4.3.1, RCF 4.3.2]
    it: Salvo il CU, ogni tasto riguarda un solo ente, o una sola tratta. Le altre condizioni restano verificate dall'apparato.
    en: Except for CU, each key concerns one piece of equipment, or one section. The interlocking still checks all the other conditions.
    guess:
      it: "La relazione descrive solo Tl/S, TlPLL e TlBca. Gli effetti degli altri sono dedotti dai nomi: Tb, TcD e TcPL danno l'avanzamento o l'avvio, mai il verde. Gli accertamenti sono per lo più ricavati dai principi dell'RCF, che non li elenca."
      en: "The report describes only Tl/S, TlPLL and TlBca. The effects of the others are inferred from their names: Tb, TcD and TcPL give calling-on lights, never a green. The checks are mostly derived from the RCF's principles; it does not list them."
    picture:
      kind: legend
      marks:
        - draw: key Tl/S
          it: "Libera un percorso. Prima: il treno è fermo, o è passato completo."
          en: "Frees a route. First: the train has stopped, or has passed complete."
        - draw: key TlBca
          it: "Libera il conta-assi. Prima: il giunto dell'ultimo treno."
          en: "Resets the axle counter. First: word that the last train arrived complete."
        - draw: key TlPLL
          it: "Riapre i PL di linea. Prima: nessun treno è nella tratta o sta per entrarvi."
          en: "Reopens line crossings. First: no train is in the section or signalled into it."
        - draw: key Tb
          it: "Esclude un circuito di binario. Prima: è accertato libero."
          en: "Overrides a track circuit. First: it has been found clear."
        - draw: key TbD
          it: "Muove un deviatoio a circuito occupato. Prima: è accertato libero."
          en: "Moves a point despite its circuit. First: it has been found clear."
        - draw: key TcD
          it: "Esclude il controllo di un deviatoio. Prima: è disposto e assicurato."
          en: "Overrides a point's detection. First: it is set and secured."
        - draw: key TcPL
          it: "Esclude il controllo di un PL. Prima: è presenziato."
          en: "Overrides a crossing's proof. First: it is guarded."
        - draw: key CU
          it: Chiusura urgente di tutti i segnali. Non richiede accertamenti.
          en: Puts every signal to stop. It needs no check.
  - title: {it: Un tasto non si aziona per sbaglio, en: No key is worked by accident}
    cite: RCF 4.2.3
    rules: [key-not-resealed]
    it: "Un comando di soccorso dev'essere facile da riconoscere e difficile da azionare senza volerlo. Sul banco a questo serve il piombo: romperlo è un gesto in più, e lascia traccia."
    en: "An emergency control must be easy to pick out and hard to work unintentionally. On the desk the seal (piombo) does this: breaking it is one more act, and leaves a trace."
    guess:
      it: Ripiombare il TlBca prima del treno successivo è una pratica nota da fonti pubbliche, che l'articolo non prescrive.
      en: Resealing TlBca before the next train is a practice known from public sources; the article does not require it.
  - title: {it: La luce ai deviatoi, en: Light at the points}
    cite: Relazione FUC 4.3.5
    it: A Remanzacco ogni deviatoio centralizzato ha una lampada, perché in caso di guasto il capotreno possa manovrarlo a mano anche di notte. Si accende con un pulsante e si spegne da sola, dopo un tempo regolabile.
    en: At Remanzacco each power-worked point has a lamp, so that after a failure the guard can set it by hand even at night. A button turns it on, and it goes out by itself after an adjustable time.
    guess:
      it: Le lampade si accendono dal banco, per 10 minuti, e servono solo all'agente di stazione.
      en: The lamps are lit from the desk, for 10 minutes, and only the station's agent needs them.
