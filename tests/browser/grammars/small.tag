// Scrambling, case and agreement; and with `und`, as many parses as one likes.
start s

tree clause: s { c+ @NA vp! }

tuple transitive(lemma=?p): {
  transitive: vp { v+ @NA [][num=?n] },
  subject: vp { np![case=nom, num=?n, i=?x] vp* },
  object: vp { np![case=acc, i=?y] vp* }
} sem { ?p(?x, ?y) }

tree noun(lemma=?p): np[][case=?c, num=sg, i=?x] { n+ @NA [][case=?c] }
  sem { ?p(?x) }

tree coordination: np[][case=?c, num=?n] { np*[case=?c, num=?n] conj+ @NA np![case=?c] }

tree unused: s { adv+ xp! }

family verbs: { transitive }

word 'dass': clause
word 'und': coordination
word 'er': noun[case=nom]
word 'ihn': noun[case=acc]
word 'Max': noun
word '<img/src=x>&\%_{': noun[case=acc]
lemma 'sehen': <verbs> { word 'sieht': [num=sg] word 'sehen': [num=pl] }
