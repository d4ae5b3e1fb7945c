title: {it: L'ACEI e gli itinerari, en: The ACEI and its routes}
lead:
  it: L'Apparato Centrale Elettrico a Itinerari forma un itinerario con un solo pulsante. I suoi relè manovrano i deviatoi, li bloccano e aprono il segnale solo se tutto è in ordine.
  en: The Apparato Centrale Elettrico a Itinerari is a relay interlocking that sets a route (itinerario) from one button. Its relays throw the points, lock them, and clear the signal only if all is in order.
see: [routes, overlap, acei-emergency, acei-regimes]
picture:
  kind: seat
  marks:
    - {draw: lesson first-route}
sections:
  - title: {it: Il quadro luminoso, en: The panel}
    sources: [public]
    it: "A riposo i binari del quadro sono spenti: si accendono solo dove sono impegnati. I pulsanti portano il nome dell'origine e della destinazione, quindi 1-II va dal segnale 1 al binario II."
    en: "At rest the tracks on the panel (quadro luminoso) are dark: they light up only where they are in use. Buttons are named by origin and destination, so 1-II leads from signal 1 to track II."
    guess:
      it: Tutte le stazioni funzionano come il Deposito descritto dalla relazione. Il banco non copia un impianto reale.
      en: Every station works like the Deposito that the report describes. The desk copies no real installation.
    picture:
      kind: legend
      marks:
        - {draw: panel route, it: "Striscia bianca: bloccato in un itinerario.", en: "White strip: locked in a route."}
        - {draw: panel occupied, it: "Striscia rossa: circuito di binario occupato.", en: "Red strip: the track circuit is occupied."}
        - {draw: panel shield, it: "Scudetto bianco fisso: il punto origine è libero.", en: "Steady white shield (scudetto): the route's origin is free."}
        - draw: panel arrow
          it: "Freccia rossa al segnale: il punto origine è bloccato."
          en: "Red arrow at a signal: the origin is locked."
  - title: {it: Le sette fasi, en: The seven phases}
    cite: Relazione FUC tab. 1
    it: Un itinerario si forma per gradi, e ogni fase aspetta la precedente. Se il segnale non si apre, le luci del quadro dicono dove la catena si è fermata.
    en: A route forms by stages, and each waits for the one before. If the signal does not clear, the panel's lights tell where the chain has stopped.
    guess:
      it: Un comando in conflitto con un altro itinerario resta in attesa, e si forma da sé appena può.
      en: A command that conflicts with another route waits, and forms by itself as soon as it can.
    picture:
      kind: steps
      marks:
        - {it: Comando. Il pulsante lampeggia., en: Command. The button flashes.}
        - it: Manovra dei deviatoi, se liberi e non bloccati, e dei PL.
          en: The points move, if clear and not locked, and so do the crossings.
        - it: "Risposta: punto finale libero, nessun itinerario incompatibile, senso del blocco preso. Il pulsante diventa fisso."
          en: "Response: the end is free, no route conflicts, and the block's direction is taken. The button goes steady."
        - it: Bloccamento dei deviatoi. Il percorso si accende di bianco.
          en: The points are locked. The path lights up white.
        - it: "Controllo del percorso: ogni deviatoio è davvero nella posizione voluta."
          en: "The path is proved: each point really lies as wanted."
        - it: Bloccamento del punto origine. Si accende la freccia rossa.
          en: The origin is locked. The red arrow lights.
        - it: Apertura del segnale, con i PL chiusi e i circuiti e il blocco liberi.
          en: The signal clears, with the crossings closed and the circuits and block free.
  - title: {it: Quattro collegamenti, en: Four kinds of locking}
    cite: Relazione FUC 4.2.2
    refs: [RCF 1.4.3]
    it: Due itinerari si escludono se vogliono lo stesso deviatoio in posizioni diverse, oppure se sono incompatibili perché hanno un tratto in comune o insieme sarebbero rischiosi. Il collegamento di ciclo aspetta che l'apparato torni a riposo prima di riusare un punto finale. Quello di ordine stabilisce in che sequenza si formano le due metà di un libero transito.
    en: Two routes exclude each other if they want the same point in different positions, or if they are incompatible because they share track or would be risky together. Cycle locking waits for the interlocking to return to rest before a route's end is used again. Order locking fixes the sequence in which the two halves of a through route (libero transito) form.
    guess:
      it: In un libero transito si forma prima la partenza, poi l'arrivo.
      en: A through route forms its departure first, and then its arrival.
  - title: {it: Il treno chiude il segnale, en: The train replaces the signal}
    cite: Relazione FUC 4.2.3.4
    it: "Appena il primo asse entra nel circuito oltre il segnale, questo torna a via impedita: è l'occupazione. In arrivo è subito permanente, e per riaprire serve un nuovo comando. In partenza è dapprima temporanea, e diventa permanente sull'ultimo circuito della stazione. Così un comando vale per un solo treno."
    en: "As soon as the first axle enters the circuit beyond the signal, it returns to stop: this is the occupazione. On an arrival that is permanent at once, and only a new command clears the signal again. On a departure it is temporary at first, and becomes permanent on the station's last circuit. So one command serves one train."
  - title: {it: Il treno libera il percorso, en: The train releases the route}
    cite: Relazione FUC 4.2.3.5
    it: "Sul quadro il rosso avanza con il treno, un circuito dopo l'altro. Quando la coda lascia l'ultimo circuito di percorso si libera il punto origine: la freccia si spegne e lo scudetto torna bianco. Solo allora si sbloccano i deviatoi."
    en: "On the panel the red moves with the train, from circuit to circuit. When the tail leaves the path's last circuit, the origin is released: the arrow goes out and the shield turns white again. Only then are the points unlocked."
  - title: {it: Annullare un itinerario, en: Cancelling a route}
    cite: Relazione FUC 4.2.3.3
    refs: [RCF 2.3.7]
    it: "Tirare il pulsante distrugge il comando e chiude il segnale. Se nessun treno è in approccio, si scioglie anche il bloccamento. Altrimenti il percorso resta bloccato, perché il macchinista può aver già visto la via libera: lo libera il passaggio del treno, oppure la levetta Tl/S."
    en: "Pulling the button destroys the command and puts the signal to stop. If no train is approaching, the locking goes too. Otherwise the path stays locked, since the driver may already have seen a clear aspect: it is freed by the train's passage, or by the Tl/S key."
    guess:
      it: L'approccio comincia 400 m prima dell'avviso, e più lontano sulle linee codificate.
      en: The approach begins 400 m before the distant, and further out on coded lines.
    picture:
      kind: diagram
      marks:
        - {draw: track, at: [0, 100]}
        - {draw: track, at: [66, 100], row: 1}
        - {draw: link, at: [58, 66]}
        - {draw: occupied, at: [4, 52]}
        - {draw: route, at: [52, 96]}
        - {draw: train, at: [26, 40]}
        - {draw: signal V, at: [16], it: Già visto, en: Already seen}
        - {draw: signal R, at: [50], it: Richiuso, en: Put back}
        - {draw: span, at: [4, 50], it: Approccio occupato, en: Approach occupied}
        - {draw: span, at: [52, 96], it: Il percorso resta bloccato, en: The path stays locked}
