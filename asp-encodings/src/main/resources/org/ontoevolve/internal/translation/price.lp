% What each potential side-effect costs, as the input of minimize.lp (rules 19 and 20). See
% start.lp for the template.
%
% Input
%   the depths of the terms, and the predicates of start.lp and expand.lp

% Adding a RELATION fact has a level, and the sum of its arguments' depths.
price(add_RELATION(ARGUMENTS),ADD_LEVEL,Sum) :-
  newAdd_RELATION(Opened,ARGUMENTS), not free_RELATION(ARGUMENTS),
  Sum = #sum { DEPTHS }.

% So has deleting one.
price(delete_RELATION(ARGUMENTS),DELETE_LEVEL,Sum) :-
  deletable_RELATION(ARGUMENTS),
  Sum = #sum { DEPTHS }.

% A free addition is no edit, but fewer are better.
implied(add_RELATION(ARGUMENTS),1) :- newAdd_RELATION(Opened,ARGUMENTS), free_RELATION(ARGUMENTS).

% Deleting a written fact deletes its triples.
written(delete_RELATION(ARGUMENTS),Triples) :-
  deletable_RELATION(ARGUMENTS), written_RELATION(ARGUMENTS,Triples).
