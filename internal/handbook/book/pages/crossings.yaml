title: {it: Strada e ferrovia, en: Road and rail}
lead:
  it: Un treno non può dare la precedenza. La strada va chiusa prima che arrivi, e riaperta appena si può.
  en: A train cannot give way. The road is closed before it comes, and reopened as soon as can be.
see: [pl-station, pl-v301, failures]
sections:
  - title: {it: "PL chiusi, ma non più del necessario", en: "Crossings closed, but no longer than needed"}
    cite: RCF 2.5.5
    rules: [crossing-held]
    it: Un convoglio attraversa un PL solo dopo che il transito su strada è stato vietato. Il disturbo al traffico va però ridotto al minimo, e i veicoli devono poter sgombrare. Una barriera abbassata a lungo senza treni invoglia ad aggirarla.
    en: A train runs over a crossing only after the road has been barred. But road traffic must be disturbed as little as possible, and must be able to clear. A barrier that stays down with no train tempts people to go round it.
    guess:
      it: Una chiusura senza treni è rilevata dopo 5 minuti, salvo guasti.
      en: A closure with no train is noted after 5 minutes, unless there is a failure.
  - title: {it: PL chiusi anche per le manovre, en: Crossings closed for shunting too}
    cite: RCF 3.2.2
    it: "Treni e manovre impegnano un PL solo mentre i dispositivi che fermano la strada sono attivi. Andare piano non è un'eccezione: chi vede le barriere alzate attraversa."
    en: "Trains and shunting movements enter a crossing only while the devices that stop the road are working. Going slowly is no exception: anyone who sees raised barriers will cross."
  - title: {it: Un PL senza conferma di chiusura, en: A crossing not proved closed}
    cite: RCF 4.7.1
    it: Se manca la conferma che la strada è chiusa, il regolatore deve sapere che sono state prese altre cautele prima di lasciar passare un convoglio. Il traffico va tenuto fermo finché il convoglio stesso è un ostacolo evidente per chi arriva.
    en: With no confirmation that the road is closed, the regulator must know that other precautions are in place before letting a train over. Traffic is held until the train itself is an obvious obstacle to anyone coming.
    guess:
      it: "Le cautele sono due: un agente presenzia il PL, oppure il personale del treno ferma il traffico e il treno passa a 8 km/h. Nel secondo caso il regolatore dà l'ordine in anticipo, senza la conferma che l'articolo richiede."
      en: "There are two precautions: an agent guards the crossing, or the crew stop the traffic and the train creeps over at 8 km/h. In the second case the regulator gives the order beforehand, without the confirmation that the article asks for."
  - title: {it: Segnalare un PL aperto, en: Reporting an open crossing}
    cite: RCF 4.7.3
    it: Il macchinista che trova un PL aperto, o chiuso in modo irregolare, lo dice subito al regolatore. Può essere l'unico a saperlo, e dopo di lui passerà un altro treno.
    en: A driver who finds a crossing open, or not properly closed, tells the regulator at once. Nobody else may know, and another train will follow.
