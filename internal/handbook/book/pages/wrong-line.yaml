title: {it: La circolazione a destra, en: Running on the right}
lead:
  it: Sul doppio binario si viaggia di norma a sinistra. Su una linea banalizzata si può usare anche il binario di destra, con i segnali e con il blocco.
  en: On double track, trains normally keep left. On a reversible line (linea banalizzata) they can also use the right-hand track, under signals and the block.
see: [block-coded, other-signals, possession]
sections:
  - title: {it: Binari a uno o a due sensi, en: One-way and two-way tracks}
    cite: RCF 1.2.14
    it: "Un binario può essere attrezzato per un solo senso di marcia o per entrambi. Conta l'attrezzaggio, non il lato: su un binario attrezzato per i due sensi, andare a destra è circolazione normale."
    en: "A track may be equipped for one direction or for both. What counts is the equipment, not the side: on a track equipped both ways, running on the right is normal working."
    picture:
      kind: diagram
      marks:
        - {draw: track, at: [0, 100]}
        - {draw: track, at: [0, 100], row: 1}
        - {draw: link down, at: [20, 30]}
        - {draw: link, at: [76, 86]}
        - {draw: zone, at: [40, 66], row: 1}
        - {draw: workers, at: [53], row: 1, it: Binario interrotto, en: Track closed}
        - {draw: signal R/V, at: [12], row: 1}
        - {draw: train, at: [34, 48]}
        - {draw: signal V, at: [60], under: true, it: "A destra: vela quadrata", en: "On the right: square target"}
  - title: {it: Si viaggia nel senso attrezzato, en: Running in the equipped direction}
    cite: RCF 3.7.2
    it: I treni si programmano solo nel senso per cui il binario è attrezzato. Nell'altro mancherebbero i segnali e il blocco che li proteggono.
    en: Trains are planned only in a direction for which the track is equipped. The other way, there would be no signals or block to protect them.
  - title: {it: Invertire il blocco, en: Reversing the block}
    refs: [RCF 3.7.21]
    it: Il blocco di ogni binario ammette un senso alla volta. Prima di mandare un treno a destra lo si inverte, e questo è possibile solo a tratta libera e senza una partenza formata dall'altra stazione.
    en: Each track's block admits one direction at a time. It is reversed before a train is sent on the right, which is possible only while the section is clear and the other station has no departure set.
    guess:
      it: "Ogni doppio binario è banalizzato. L'inversione non richiede dispacci: il consenso dell'altra stazione è elettrico."
      en: "Every double line is reversible. Reversing needs no message: the far station's consent is electrical."
  - title: {it: Contro il senso attrezzato, en: Against the equipped direction}
    cite: RCF 4.6.1
    it: Percorrere un binario nel senso per cui non è attrezzato è tutt'altra cosa. È ammesso solo se un evento improvviso chiude il binario previsto, e solo per far superare il tratto ai treni già in viaggio.
    en: Running on a track the way it is not equipped for is another matter. It is allowed only when a sudden event closes the planned track, and only to get trains already under way past the spot.
    guess:
      it: Questo caso non è simulato.
      en: This case is not simulated.
