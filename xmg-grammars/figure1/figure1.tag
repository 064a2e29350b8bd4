// A TT-MCTAG after Figure 1 of the TuLiPA paper:
//
//     dass es der Mechaniker zu reparieren verspricht
//
// Each verb is the head of a tuple, and its noun phrases are the arguments. 'es' belongs to 'reparieren', yet it
// adjoins above the subject of 'verspricht': an argument may adjoin anywhere along the chain of roots.

start s

tree complementizer: s { c+ vp![form=fin] }

// `cluster=yes` holds until a noun phrase adjoins, so the verbs stand together and each order has one parse.
features verb: [form=?f, e=?e, subject=?s]
tree argument(case=?c, i=?x):
  vp[][@verb, cluster=no] { np![case=?c, i=?x] vp*[@verb] }
tuple nominative: { argument(case=nom) }
tuple accusative: { argument(case=acc) }

tuple infinitive(lemma=?p): {
  infinitive: vp[][form=zu, e=?e, subject=?x, cluster=yes] { v { word 'zu' v+ } },
  accusative(i=?y)
} sem { ?p(?e, ?x, ?y) }

tuple control(lemma=?p): {
  control: vp[][form=fin, e=?e, cluster=yes] { vp*[form=zu, e=?what, subject=?x, cluster=yes] v+ },
  nominative(i=?x)
} sem { ?p(?e, ?x, ?what) }

tree pronoun(lemma=?p): np[case=?c, i=?x] { pron+[case=?c] } sem { ?p(?x) }
tree noun(lemma=?p): np[case=?c, i=?x] { det![case=?c] n+ } sem { ?p(?x) }
tree determiner: det+

word 'dass': complementizer
word 'es': pronoun[case=nom|acc]
word 'der': determiner[case=nom]
word 'den': determiner[case=acc]
word 'Mechaniker': noun
word 'reparieren': infinitive
lemma 'versprechen': control { word 'verspricht' }
