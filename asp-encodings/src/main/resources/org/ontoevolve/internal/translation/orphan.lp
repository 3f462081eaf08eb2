% The orphans of a repair, for each of the two hierarchies. See start.lp for the template.
%
% Input
%   the predicates of start.lp, expand.lp and guess.lp

% A term may be orphaned if a written RELATION link to a parent may be deleted.
orphan(orphaned_RELATION(Child)) :-
  deletable_RELATION(Child,Parent), written_RELATION(Child,Parent,Triples).

% It is orphaned if all of them are deleted.
happens(orphaned_RELATION(Child)) :-
  orphan(orphaned_RELATION(Child)),
  happens(delete_RELATION(Child,Parent)) : written_RELATION(Child,Parent,Triples).
