title: {it: L'autorizzazione al movimento, en: Movement authority}
lead:
  it: Nessun convoglio si muove solo perché la via sembra libera. Qualcuno deve averlo verificato, e averglielo detto.
  en: No train moves just because the way looks clear. Someone must have checked, and told it so.
see: [signals, failures, routes]
sections:
  - title: {it: "Prima la prova, poi il movimento", en: Evidence before movement}
    cite: RCF 2.3.1
    rules: [accident]
    it: Un movimento è ammesso quando si ha la prova che il tratto da percorrere e il convoglio sono in condizioni sicure. Le condizioni devono anche durare finché il convoglio è su quel tratto. Quasi ogni altra norma è un modo di ottenere questa prova.
    en: A movement is allowed once there is evidence that the stretch ahead and the train are both safe. Those conditions must also last for as long as the train is on that stretch. Nearly every other rule is a way of getting this evidence.
    guess:
      it: Ogni incidente è attribuito a questo articolo, qualunque ne sia la causa.
      en: Every accident is marked under this article, whatever its cause.
  - title: {it: Che cos'è un'autorizzazione, en: What an authority is}
    cite: RCF 1.4.2
    it: L'autorizzazione al movimento dice al convoglio che quella verifica è stata fatta per un certo tratto, e che resterà valida. Arriva con i segnali oppure con una prescrizione, e può avere dei limiti. L'orario e il «pronti» del capotreno non sono autorizzazioni.
    en: A movement authority tells a train that this check has been made for a given stretch, and will stay good. It comes by signal or by written order, and may carry limits. Neither the timetable nor the guard's word is one.
  - title: {it: Mai senza autorizzazione, en: Never without authority}
    cite: RCF 2.3.5
    rules: [signal-passed-at-stop]
    it: Per entrare nell'area di un regolatore, o per muoversi al suo interno, serve la sua autorizzazione. Un segnale a via impedita è il punto in cui quella che hai finisce. Oltre, la via può essere già stata data a un altro treno.
    en: To enter a regulator's area, or to move within it, a train needs that regulator's authority. A signal at stop is where the one you hold ends. Beyond it, the way may already have been given to another train.
    picture:
      kind: diagram
      marks:
        - {draw: track, at: [0, 100]}
        - {draw: route, at: [4, 68]}
        - {draw: train, at: [8, 24]}
        - {draw: signal G, at: [30]}
        - {draw: signal R, at: [68], it: Fine dell'autorizzazione, en: End of authority}
        - {draw: span, at: [4, 68], it: Riservato a questo treno, en: Reserved for this train}
  - title: {it: Revocare un'autorizzazione, en: Revoking an authority}
    cite: RCF 2.3.7
    rules: [release-unchecked, signal-replaced]
    refs: [Relazione FUC 4.2.3.3]
    it: Chiudere il segnale non basta a revocare un'autorizzazione. Deviatoi e altri enti si toccano solo dopo aver accertato che il macchinista ha ricevuto la revoca e può rispettarla. Un treno che ha trovato l'avviso a via libera arriva in piena velocità.
    en: Putting the signal back is not enough to revoke an authority. Points and other equipment may be touched only once it is certain that the driver has the revocation and can obey it. A train that found the distant clear is coming at full speed.
    guess:
      it: L'articolo è applicato anche a chi chiude un segnale davanti a un treno che non può fermarsi, e a chi libera un percorso senza sapere che il treno è passato completo.
      en: The article is also applied to replacing a signal in front of a train that cannot stop, and to freeing a route without knowing that the train has passed complete.
  - title: {it: La marcia a vista, en: Running on sight}
    cite: RCF 1.4.4
    it: "Marciare a vista significa potersi fermare nel tratto che si vede libero, e non superare mai i 30 km/h. I 30 sono un tetto, non una velocità da tenere: in curva, di notte o nella nebbia può voler dire passo d'uomo."
    en: "Running on sight (marcia a vista) means being able to stop within the track that you can see is clear, and never exceeding 30 km/h. The 30 is a ceiling, not a speed to hold: on a curve, at night or in fog it may mean walking pace."
  - title: {it: Un solo senso di marcia, en: One direction of travel}
    cite: RCF 3.7.4
    rules: [rolled-back]
    it: Un treno percorre il suo tragitto solo nel senso stabilito. La via è garantita davanti a lui, non dietro, dove deviatoi e passaggi a livello possono essere già stati liberati.
    en: A train runs over its path only in the direction laid down. The way is guaranteed ahead of it, not behind, where points and crossings may already have been released.
    guess:
      it: L'articolo è applicato al treno che arretra in salita. L'SCMT frena dopo 2 m.
      en: The article is applied to a train that rolls back on a gradient. SCMT brakes after 2 m.
  - title: {it: La retrocessione, en: Setting back}
    cite: RCF 4.1.2
    it: Si torna alla località precedente solo se un evento improvviso impedisce di andare avanti. Se il movimento non è autorizzato dai segnali, serve l'autorizzazione del regolatore. Prima accerta che la via sia libera e gli enti in ordine, prende le cautele necessarie e dà le prescrizioni.
    en: A train returns to the previous place only if a sudden event stops it going on. Unless the signals authorise the move, it needs the regulator's authority. Before that, the regulator makes sure that the way is clear and the equipment in order, takes precautions and gives written orders.
