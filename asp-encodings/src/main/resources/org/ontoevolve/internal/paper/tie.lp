% Looks for a result that ties with the best one. It goes with minimize.lp.
%
% Input
%   best(Effect)   the effects of the best result
#defined best/1.

% This holds during the search for a tie, and not for the fixed choice that follows.
#external seeking(0).

% A result of the same cost has as many effects, so it differs only if it lacks one of these.
differs :- best(Effect), not happens(Effect).

% At the same cost, prefer any other result.
#minimize { 1@tie_priority, tie : seeking(0), not differs }.
