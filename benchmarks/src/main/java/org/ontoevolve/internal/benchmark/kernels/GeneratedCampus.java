package org.ontoevolve.internal.benchmark.kernels;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** A DLGP knowledge base of students, under linear rules whose chase is infinite. */
enum GeneratedCampus {
  /** The key does not conflict with the rules, so the constraints can be rewritten. */
  REWRITING("advisor(X,Y) :- member(X). staff(Y) :- advisor(X,Y)."),
  /** The key merges nulls with constants, which takes the chase. */
  CHASE("advisor(X,Y), staff(Y) :- member(X). staff(Y) :- advisor(X,Y).");

  /** Each so many facts hold three conflicts, which make four kernels and cost three facts. */
  static final int BLOCK = 100;

  static final int KERNELS_PER_BLOCK = 4;
  static final int REMOVED_PER_BLOCK = 3;
  static final int STUDENTS_PER_BLOCK = 24;

  private static final String RULES =
      """
      student(X) :- takes(X,C,T).
      course(C) :- takes(X,C,T).
      member(X) :- student(X).
      member(X) :- staff(X).
      taughtBy(C,Y), staff(Y) :- course(C).
      Y = Z :- advisor(X,Y), advisor(X,Z).
      ! :- student(X), alumnus(X).
      ! :- advisor(X,Y), advisor(Y,X).
      ! :- advisor(X,Y), retired(Y), lives(X,H).
      ?(X) :- student(X), advisor(X,Y), advisor(Y,Z).
      """;

  private final String advising;

  GeneratedCampus(String advising) {
    this.advising = advising;
  }

  String dlgp(int blocks) {
    List<String> facts = new ArrayList<>();
    for (int block = 0; block < blocks; block++) {
      int first = block * STUDENTS_PER_BLOCK;
      for (int student = first; student < first + STUDENTS_PER_BLOCK; student++) {
        facts.add("takes(s" + student + ",c" + student / 7 + ",spring).");
        facts.add("takes(s" + student + ",c" + student % 50 + ",autumn).");
        facts.add("advisor(s" + student + ",p" + student / 4 + ").");
        facts.add("lives(s" + student + ",h" + student / 10 + ").");
      }
      facts.add("alumnus(s" + first + ").");
      facts.add("advisor(s" + (first + 1) + ",guest" + block + ").");
      facts.add("advisor(a" + block + ",b" + block + ").");
      facts.add("advisor(b" + block + ",a" + block + ").");
    }
    Collections.shuffle(facts, new Random(blocks));
    return advising + "\n" + RULES + String.join("\n", facts) + "\n";
  }
}
