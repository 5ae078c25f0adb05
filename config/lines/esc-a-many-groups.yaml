# An invented line with more balise groups than one linking packet may list. Group 3 is reversed.
format: line/1
name: Many balise groups (invented)
nid_c: 256

tracks:
  main:
    from: 0+000
    to: 4+200
    rbc: rbc
    speed: 160
    category_speeds: {freight_p: 100, freight_g: 80}
    gradient: {0+000: 0, 1+000: 4, 2+000: -6}
    sections: {0+000: s0, 0+500: s1}
    markers:
      S0: 0+000
      L1: 0+450
      END: 4+100
    balise_groups:
      {1: 0+100, 2: 0+200, 3: {at: 0+300, nominal: falling}, 6: 0+600, 7: 0+700, 8: 0+800,
       9: 0+900, 10: 1+000, 11: 1+100, 12: 1+200, 13: 1+300, 14: 1+400, 15: 1+500, 16: 1+600,
       17: 1+700, 18: 1+800, 19: 1+900, 20: 2+000, 21: 2+100, 22: 2+200, 23: 2+300, 24: 2+400,
       25: 2+500, 26: 2+600, 27: 2+700, 28: 2+800, 29: 2+900, 30: 3+000, 31: 3+100, 32: 3+200,
       33: 3+300, 34: 3+400, 35: 3+500, 36: 3+600, 37: 3+700, 38: 3+800, 39: 3+900}
