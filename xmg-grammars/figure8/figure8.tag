// The semantic calculus of Figure 8 of the TuLiPA paper:
//
//     John loves Mary
//
// Substitution unifies the index of each noun phrase with an argument of the verb's literal.

start s

tree transitive(lemma=?p): s { np![i=?x] vp { v+ np![i=?y] } }
  sem { ?p(?x, ?y) }

tree name(i=?x, name=?n): np[i=?x] { n+ }
  sem { name(?x, ?n) }

lemma 'love': transitive { word 'loves' }
word 'John': name(i=j, name=john)
word 'Mary': name(i=m, name=mary)
