title: {it: La protezione della marcia, en: Train protection}
lead:
  it: Il regolamento non nomina SCMT o SSC. Dice che cosa deve fare un sistema di protezione, e che cosa succede quando manca.
  en: The regulation names neither SCMT nor SSC. It says what a protection system must do, and what happens without one.
see: [scmt, ssc, vigilance]
sections:
  - title: {it: Un sistema che frena da solo, en: A system that brakes by itself}
    cite: RCF 3.7.8
    it: I treni devono viaggiare sotto un sistema che frena da solo quando superano la velocità consentita dalla loro autorizzazione. Così una distrazione del macchinista non basta a causare un incidente.
    en: Trains must run under a system that brakes by itself when they exceed the speed that their authority allows. A driver's lapse is then not enough to cause an accident.
  - title: {it: Dove la protezione è parziale, en: Where protection is partial}
    cite: RCF 3.7.9
    it: Il sistema può proteggere solo in parte i movimenti che servono a farlo funzionare, come quello per andare a leggere una nuova autorizzazione. Anche allora deve frenare al più tardi dove l'autorizzazione finisce, e fermare il treno prima del punto da proteggere. È il principio della velocità di rilascio.
    en: The system may give only partial protection to movements that it needs in order to work, such as drawing up to read a new authority. Even then it must brake no later than the end of the authority, and stop the train short of the danger point. This is the principle of the release speed.
  - title: {it: Escludere è l'ultima risorsa, en: Cutting out is the last resort}
    cite: RCF 4.4.1
    it: Una funzione di protezione si esclude solo se altrimenti il treno non può proseguire. Un ritardo da recuperare o un allarme fastidioso non sono motivi.
    en: A protective function is cut out only if the train cannot go on otherwise. A delay to make up or an annoying alarm is no reason.
  - title: {it: L'esclusione va autorizzata, en: Cutting out needs authority}
    cite: RCF 4.4.2
    rules: [cut-out-without-authority]
    it: "Il macchinista non esclude la protezione di sua iniziativa: riferisce e aspetta l'autorizzazione. Il regolatore la dà dopo aver preso le sue precauzioni, perché gli altri movimenti contavano su un treno protetto."
    en: The driver does not cut out the protection unasked, but reports and waits for authority. The regulator gives it after taking precautions, since other movements were counting on a protected train.
    guess:
      it: Questa autorizzazione è data a voce, senza collazionamento.
      en: This authority is spoken, and not read back.
  - title: {it: Senza protezione, en: Running unprotected}
    cite: RCF 4.4.3
    it: Non si superano i 50 km/h. Il vigilante dev'essere attivo, o sostituito da altre misure se è guasto, e non devono esserci movimenti contemporanei che l'impianto non renda indipendenti. Regolatore e macchinista aggiungono le cautele che la linea, il traffico e il treno richiedono.
    en: The speed is 50 km/h at most. The vigilance device must be working, or replaced by other measures if it has failed, and there must be no simultaneous movements that the layout does not keep independent. Regulator and driver add whatever care the line, the traffic and the train call for.
  - title: {it: Dopo un arresto comandato dal sistema, en: After a stop by the system}
    cite: RCF 4.4.4
    rules: [restart-without-authority]
    refs: [RCF 2.7.5]
    it: "Un treno fermato dal sistema di protezione riparte solo con l'autorizzazione del regolatore, come dopo ogni anormalità di sicurezza. Riarmare non basta: il sistema può aver visto qualcosa che al macchinista è sfuggito."
    en: "A train stopped by its protection goes on only on the regulator's authority, as after any safety incident. Re-arming is not enough: the system may have seen something that the driver missed."
