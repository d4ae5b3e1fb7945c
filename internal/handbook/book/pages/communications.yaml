title: {it: Comunicazioni e prescrizioni, en: Messages and written orders}
lead:
  it: Quando le parole prendono il posto dei segnali, devono essere altrettanto chiare.
  en: When words take the place of signals, they must be just as clear.
see: [failures, block-telephone, acei-regimes]
sections:
  - title: {it: Passare le consegne, en: Handing over}
    cite: RCF 2.2.3
    rules: [regime-unagreed]
    it: Chi si dà il cambio, o lavora a contatto con un altro, scambia con lui tutto ciò che serve a lavorare in sicurezza. Un treno in arrivo, un guasto o un'interruzione non devono restare nella testa di chi se ne va.
    en: People who relieve each other, or whose work meets, exchange all that each needs in order to work safely. An approaching train, a failure or a possession must not stay in the head of the one who leaves.
    guess:
      it: Tra DCO e stazione lo scambio è un dispaccio, che precede il giro della chiave J/EDCO.
      en: Between the DCO and a station, the exchange is a message that comes before the J/EDCO key is turned.
  - title: {it: Messaggi completi e certi, en: Messages whole and certain}
    cite: RCF 2.2.4
    rules: [read-back-wrong, read-back-missed]
    it: In una comunicazione di sicurezza dev'essere certo chi parla e chi ascolta. Il messaggio deve arrivare per intero, e chiedere solo ciò che rientra nei compiti di chi lo riceve. Una frase perduta può essere proprio quella che imponeva la marcia a vista.
    en: In a safety message it must be certain who is speaking and who is listening. The message must arrive whole, and ask only for what lies within the receiver's duties. One lost sentence may be the one that said to run on sight.
    guess:
      it: L'articolo non indica un metodo. Qui si usa il collazionamento, e viene eseguito ciò che è stato ripetuto.
      en: The article names no method. Here it is the read-back (collazionamento), and what was read back is what is done.
    picture:
      kind: steps
      marks:
        - {it: Chi trasmette detta il messaggio., en: The sender gives the message.}
        - {it: Chi riceve lo ripete., en: The receiver reads it back.}
        - it: "Chi trasmette confronta ogni frase: conferma, oppure ripete."
          en: The sender compares each sentence, and confirms or repeats.
  - title: {it: Tutto resta registrato, en: Everything is recorded}
    cite: RCF 2.2.6
    it: Comunicazioni, operazioni di sicurezza e stato degli impianti vanno registrati secondo la loro importanza, e conservati senza che si possano alterare. Servono a ricostruire un incidente, o un incidente mancato.
    en: Messages, safety operations and the state of equipment are recorded according to their importance, and kept so that they cannot be altered. They serve to reconstruct an accident, or a near miss.
  - title: {it: Le prescrizioni, en: Written orders}
    cite: RCF 3.4.2
    it: Un vincolo che non si può comunicare con i segnali o con i documenti di linea e dei veicoli arriva al macchinista come prescrizione. Può viaggiare su carta, per via informatica o a voce, ma sempre con formule stabilite. Una frase nota a entrambi si fraintende meno.
    en: A restriction that cannot be given by the signals, or by the standing documents of the line and the vehicles, reaches the driver as an order (prescrizione). It may go on paper, by computer or by voice, but always in set formulas. A sentence that both know is harder to mistake.
    guess:
      it: "Le parole di prescrizioni e dispacci sono del gioco: non impararle come formule regolamentari."
      en: "The words of orders and messages are the game's own: do not learn them as regulation formulas."
  - title: {it: Si chiama da fermi, en: Call at a stand}
    cite: RCF 3.4.5
    rules: [call-while-moving]
    it: Il macchinista scambia messaggi scritti e telefona a treno fermo, perché in marcia la sua attenzione serve alla via. Fanno eccezione le comunicazioni che regolano il movimento in corso, e le emergenze.
    en: A driver handles written messages and makes calls at a stand, because on the move the line needs all their attention. The exceptions are messages that direct the present movement, and emergencies.
