title: {it: Quando il segnale non si apre, en: When the signal will not clear}
lead:
  it: "Un guasto non sospende le condizioni di sicurezza. Cambia solo chi le deve garantire: una persona al posto di un relè."
  en: "A failure does not suspend the conditions of safety. It only changes who must ensure them: a person in place of a relay."
see: [acei-emergency, other-signals, communications, block-telephone]
sections:
  - title: {it: "Nel dubbio, la condizione manca", en: "In doubt, a condition is missing"}
    cite: RCF 4.2.1
    it: Ciò che un impianto non fa più va assicurato con altri provvedimenti. Una condizione di cui non si ha riscontro certo si considera assente. Un circuito rosso è quindi occupato, e un PL senza controllo è aperto, fino a prova contraria.
    en: Whatever equipment no longer does must be ensured by other measures. A condition that cannot be confirmed for certain is taken to be absent. So a red circuit is occupied, and an unproved crossing is open, until shown otherwise.
  - title: {it: Un segnale spento, en: A dark signal}
    cite: RCF 4.2.4
    it: Un'indicazione assente, difettosa o incompleta non autorizza nulla. Davanti a un segnale di prima categoria spento ci si ferma come al rosso, senza cercare di indovinare che cosa volesse dire.
    en: An indication that is absent, faulty or incomplete authorises nothing. Stop at a dark main signal as at a red, with no guessing at what it meant to show.
  - title: {it: A ogni mancanza la sua cautela, en: A precaution for each gap}
    cite: RCF 4.3.1
    rules: [order-unchecked]
    refs: [RCF 4.7.1]
    it: Per muovere un treno senza la via libera si escludono prima i movimenti incompatibili, poi si supplisce a ogni condizione che il sistema non accerta. Per gli allarmi su infrastruttura, veicoli o ambiente valgono le rispettive procedure. Negli altri casi la cautela dipende da che cosa manca.
    en: To move a train without a clear signal, first rule out conflicting movements, then make up for each condition that the system cannot prove. Alarms about the infrastructure, vehicles or surroundings have their own procedures. Otherwise the precaution depends on what is missing.
    guess:
      it: Prima del Tb il dirigente di stazione deve sempre far verificare il circuito, anche se l'articolo ammetterebbe la sola marcia a vista.
      en: Before Tb a station master must always have the circuit inspected, though the article would allow running on sight without that.
    picture:
      kind: steps
      marks:
        - it: "Libertà del binario: marcia a vista, purché non risulti che il treno precedente è ancora lì. Se ne fa a meno solo accertando che non ci sono veicoli."
          en: "A clear track: run on sight, provided the train before is not known to be still there. That is waived only once the track is found free of vehicles."
        - it: "Controllo dei deviatoi: si verificano, se occorre si dispongono e si assicurano, e si percorrono a vista."
          en: "Point detection: the points are checked, set and secured if need be, and run over on sight."
        - it: "Chiusura o libertà di un PL: si applicano le cautele per i PL guasti."
          en: "A closed or clear crossing: the precautions for failed crossings apply."
  - title: {it: L'autorizzazione specifica, en: The special authority}
    cite: RCF 4.3.2
    it: Se il segnalamento sa gestire la condizione mancante, e indicare come si deve marciare, può dare lui stesso un'autorizzazione apposita. Il resto dell'itinerario rimane così sotto il controllo dell'apparato.
    en: If the signalling can handle the missing condition, and show how the train must run, it may give a special authority itself. The rest of the route then stays under the interlocking's control.
    guess:
      it: Avanzamento e avvio sono presi come questa autorizzazione.
      en: The calling-on lights, avanzamento and avvio, are taken to be this authority.
    picture:
      kind: legend
      marks:
        - {draw: signal home R+A, it: "Avanzamento, a un segnale di protezione.", en: "Avanzamento, at a home signal."}
        - {draw: signal starting R+A, it: "Avvio, a un segnale di partenza.", en: "Avvio, at a starting signal."}
  - title: {it: "Per ultima, la prescrizione", en: "Last, the written order"}
    cite: RCF 4.3.3
    rules: [order-incomplete]
    it: "Solo se il sistema non può dare nemmeno quella, il regolatore autorizza il treno con una prescrizione di movimento. Prima accerta le condizioni mancanti e prende i provvedimenti necessari. Nella prescrizione scrive anche come marciare: il macchinista non può sapere di una cautela che non c'è scritta."
    en: "Only if the system cannot give even that does the regulator authorise the train by a written order. The missing conditions are checked first, and the needed measures taken. The order also says how to run: the driver cannot know of a precaution that is left out."
  - title: {it: Affidare le verifiche al personale del treno, en: Leaving the checks to the crew}
    cite: RCF 4.3.4
    it: Secondo le circostanze, il regolatore può chiedere al macchinista di provvedere per la libertà del binario e per i deviatoi. Questi può incaricarne un altro addetto alla sicurezza. È ciò che serve dove in stazione non c'è nessuno.
    en: Depending on the circumstances, the regulator may ask the driver to see to the clear track and to the points. The driver may pass the job to other safety staff. This is what an unstaffed station needs.
