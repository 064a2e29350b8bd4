// The TAG of Figure 3 of the TuLiPA paper. Its language is a b^n c^n (d | e), and d and e for the axiom f.
// The trees hold their words, so there is no lexicon.

start s

tree alpha1: s @NA { word 'a'  s {}  f! }
tree alpha2: f { word 'd' }
tree alpha3: f { word 'e' }
tree beta: s { word 'b'  s*  word 'c' }
