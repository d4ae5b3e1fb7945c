title: {it: Partenze e fermate, en: Starting and stopping}
lead:
  it: Prima di partire si controllano il treno, le porte e il segnale. Sono tre verifiche diverse, e nessuna sostituisce le altre.
  en: Before leaving, check the train, the doors and the signal. They are three different checks, and none stands in for another.
see: [scmt, speed, authority]
sections:
  - title: {it: I dati del treno, en: The train's data}
    cite: RCF 3.7.29
    rules: [wrong-data]
    it: "Nella località di origine si inseriscono nel sistema di protezione le caratteristiche del treno. Lo si fa da fermi, e da fermi le si corregge ogni volta che cambiano. Il sistema si fida di quei numeri: con una frenatura dichiarata migliore del vero interviene troppo tardi."
    en: "Where the train starts, its characteristics are entered in the protection system. This is done at a stand, and so is each correction when they change. The system trusts those figures: told that the brakes are better than they are, it steps in too late."
  - title: {it: La prova del freno, en: The brake test}
    cite: RCF 3.7.30
    rules: [left-unprepared]
    it: Si parte solo con la prova che i freni dei veicoli si serrano e si allentano, e che il comando arriva fino in coda. Un rubinetto chiuso a metà treno non si vede dalla cabina.
    en: A train leaves only on evidence that its vehicles' brakes apply and release, and that the command reaches the tail. A cock closed halfway along cannot be seen from the cab.
    guess:
      it: La prova riesce sempre. Sotto questo articolo è rilevata anche la partenza con la RSC disinserita su una linea codificata, che l'RCF tratta al punto 4.8.5.
      en: The test always passes. Leaving with RSC off on a coded line is also marked under this article, though the RCF deals with it in 4.8.5.
  - title: {it: Il freno in marcia, en: The running test}
    cite: RCF 3.6.5
    rules: [running-test-omitted]
    it: Dopo le prove da fermo, il macchinista saggia il freno alla prima buona occasione. Non aspetta di essere alla velocità massima, né di averne bisogno davvero. Da fermi si vede che il freno si applica; solo in marcia si sente quanto rallenta.
    en: After the standing tests, the driver tries the brake at the first good chance. That comes before top speed is reached, and before the brake is really needed. A standing test shows that it applies; only a running one shows how well it slows the train.
    guess:
      it: Basta togliere 5 km/h, partendo da almeno 20, entro 3 km.
      en: It is enough to take off 5 km/h, from 20 or more, within 3 km.
  - title: {it: Quando si può partire, en: When you may leave}
    cite: RCF 3.7.32
    rules: [left-early, start-without-authority]
    it: "Servono due cose. Una è la conferma che i preparativi sono finiti: per un treno viaggiatori, tutti a bordo e porte chiuse e bloccate. L'altra è l'autorizzazione del segnale, che il macchinista verifica di persona, perché il «pronti» non dice nulla del segnale."
    en: "Two things are needed. One is word that preparations are over: on a passenger train, everyone aboard and the doors closed and locked. The other is the signal's authority, which the driver checks in person, since the guard's “ready” says nothing of the signal."
  - title: {it: Partire dalla parte giusta, en: Leaving the right way}
    cite: RCF 3.7.33
    it: Mentre parte, il macchinista si assicura che il treno venga inoltrato regolarmente. Il segnale garantisce un percorso sicuro, ma chi guida può ancora accorgersi che non è quello previsto.
    en: While leaving, the driver makes sure that the train is being sent the proper way. The signal vouches for a safe path, but the driver can still notice that it is not the intended one.
  - title: {it: Dove fermarsi, en: Where to stop}
    cite: RCF 3.7.35
    rules: [missed-stop]
    it: "Un treno che ha fermata va arrestato nel punto più adatto al servizio, senza uscire dall'autorizzazione che ha. Per i viaggiatori quel punto è il marciapiede. Un segnale a via libera non dispensa dalla fermata: è scritta nell'orario."
    en: "A train booked to call must stop at the spot that best suits its work, within the authority that it holds. For passengers that is the platform. A clear signal does not excuse the call: it is in the timetable."
    picture:
      kind: diagram
      marks:
        - {draw: track, at: [0, 100]}
        - {draw: platform, at: [30, 70]}
        - {draw: train, at: [36, 66]}
        - {draw: signal R, at: [84]}
        - {draw: span, at: [30, 70], it: Tutto il treno al marciapiede, en: The whole train along the platform}
  - title: {it: Le porte, en: The doors}
    cite: RCF 3.3.5
    rules: [doors-off-platform, doors-wrong-side]
    it: Le porte si sbloccano dopo l'arresto, e soltanto dalla parte in cui si fa servizio. Prima di ripartire devono essere chiuse e bloccate, e nessuno dev'essere rimasto in pericolo. Se una porta non è più sicura durante la corsa, il treno va fermato.
    en: Doors open only at a stand, and only on the side being served. Before the train leaves they must be closed and locked, with nobody left in danger. If a door is no longer secure on the move, the train must be stopped.
    guess:
      it: Per aprire, tutto il treno dev'essere lungo il marciapiede.
      en: The whole train must be along the platform before they open.
