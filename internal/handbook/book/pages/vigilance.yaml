title: {it: Il vigilante, en: The vigilance device}
lead:
  it: L'SCMT controlla come va il treno. Il vigilante controlla che ci sia ancora qualcuno a guidarlo.
  en: SCMT watches how the train runs. The vigilance device (vigilante) checks that someone is still driving it.
see: [protection, scmt]
sections:
  - title: {it: Il vigilante è sempre attivo, en: Vigilance is always on}
    cite: RCF 3.3.2
    rules: [vigilance-brake]
    it: Treni e manovre si conducono con il controllo della vigilanza in funzione. Se il macchinista ha un malore o si addormenta, il dispositivo non riceve risposta e ferma il convoglio.
    en: Trains and shunting movements are driven with the vigilance device working. If the driver is taken ill or falls asleep, it gets no answer and stops the train.
  - title: {it: I tempi, en: The timing}
    sources: [public]
    refs: [RCF 4.4.4]
    it: Sopra i 5 km/h il macchinista tiene premuto un pedale e lo rilascia un attimo, a intervalli. Conta anche azionare la trazione, il freno, la tromba o un pulsante.
    en: Above 5 km/h the driver holds a pedal down and lets it up briefly, at intervals. Working the power, the brake, the horn or a button counts too.
    guess:
      it: I tempi sono quelli del dispositivo del 2003–06; l'RCF non ne fissa. Il pedale si considera premuto, e lo aziona il gioco se la lezione non lo chiede a te.
      en: The times are those of the device of 2003–06; the RCF sets none. The pedal counts as held, and is worked for you unless the lesson says otherwise.
    picture:
      kind: steps
      marks:
        - it: Dai un segno di presenza almeno ogni 55 secondi.
          en: Give a sign of life at least every 55 seconds.
        - {it: "Se tardi, dopo 2,5 secondi suona l'avviso.", en: "If you are late, the warning sounds 2.5 seconds on."}
        - it: Dopo altri 2,5 secondi interviene la frenatura d'emergenza.
          en: After 2.5 seconds more, the emergency brake applies.
