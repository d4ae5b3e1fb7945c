title: {it: I rallentamenti, en: Slow orders}
lead:
  it: Un rallentamento è un limite di velocità temporaneo, per lavori o per un difetto del binario. Il macchinista lo conosce prima di incontrarlo.
  en: A slow order (rallentamento) is a temporary speed limit, for works or a defect in the track. The driver knows of it before meeting it.
see: [speed, danger, scmt]
sections:
  - title: {it: I tre segnali, en: The three boards}
    sources: [public]
    it: Il segnale di avviso porta la velocità. Al segnale giallo di inizio devi averla già raggiunta. Riprendi solo quando tutto il treno, non la sola cabina, ha superato il segnale verde di fine.
    en: The warning board gives the speed. You must be down to it at the yellow start board. Pick up again only when the whole train, not just the cab, has passed the green end board.
    guess:
      it: L'avviso sta sempre 1.200 m prima dell'inizio, e il rallentamento vale su tutti i binari, nei due sensi.
      en: The warning always stands 1,200 m before the start, and the order covers every track, both ways.
    picture:
      kind: diagram
      marks:
        - {draw: track, at: [0, 100]}
        - {draw: zone, at: [48, 76]}
        - {draw: train, at: [77, 96]}
        - {draw: board warning, at: [12], it: Avviso, en: Warning}
        - {draw: board start, at: [48], it: Inizio, en: Start}
        - {draw: board end, at: [76], it: Fine, en: End}
        - {draw: span, at: [12, 48], it: Frena, en: Brake}
        - {draw: span, at: [48, 96], it: "Velocità ridotta, fino all'uscita della coda", en: "Reduced speed, until the tail is out"}
  - title: {it: Avvisare di un rallentamento, en: Telling trains of a slow order}
    cite: RCF 4.5.4
    it: Treni e manovre devono sapere in tempo a quale velocità rallentare, e su quale tratto. Un limite temporaneo non fa parte della linea che il macchinista conosce, quindi qualcuno deve dirglielo.
    en: Trains and shunting movements must learn in good time what the speed is, and over which stretch. A temporary limit is no part of the route that the driver knows, so someone has to say so.
  - title: {it: I segnali non bastano, en: Boards are not enough}
    cite: RCF 4.5.5
    it: "Un segnale mobile può cadere senza che nessuno se ne accorga: dove lo si usa serve anche una prescrizione di movimento. Se il rallentamento è urgente e i segnali non ci sono ancora, lo si fa cominciare e finire in punti che non si possono confondere."
    en: A portable board can fall with nobody noticing, so where one is used the train also gets a written order. If the restriction is urgent and the boards are not up yet, it starts and ends at landmarks that cannot be mistaken.
  - title: {it: Il sistema controlla i rallentamenti, en: Slow orders are supervised}
    cite: RCF 4.5.6
    it: La protezione della marcia deve coprire anche i rallentamenti. Così un treno che ne dimentica uno viene frenato, come per ogni altro limite.
    en: Train protection must cover slow orders as well. A train that forgets one is then braked, as for any other limit.
