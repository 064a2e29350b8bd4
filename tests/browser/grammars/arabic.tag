// Verb, subject, object: "the boy wrote the lesson".
tree verb(lemma=?p): s { v+ np![i=?x] np![i=?y] } sem { ?p(?x, ?y) }
tree noun(lemma=?p): np[i=?x] { n+ } sem { ?p(?x) }

word 'كتب': verb
word 'الولد': noun
word 'الدرس': noun
