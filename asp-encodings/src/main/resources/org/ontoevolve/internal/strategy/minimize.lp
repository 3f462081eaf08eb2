% The ordering of results, for all strategies, as a hierarchy of minimize statements.
%
% Input
%   happens(Effect)                    the effect is part of the result
%   edits(Effect,Level,Count)          it stands for so many edits at a level (1 to 999); leaving an
%                                      old violation in a repair is an edit at level 1000
%   affected(Effect,Level,Count)       so many terms lie at or below the edges deleted at a level
%   shallowness(Effect,Level,Weight)   how far its edits' arguments lie above some fixed depth
%   orphan(Effect)                     it leaves a term without a written parent
%   implied(Effect,Count)              it keeps so many facts that are no edits
%   written(Effect,Count)              it deletes so many written triples
%   depths_by_level                    1 puts each level's depths right under its count; else 0
#defined edits/3. #defined shallowness/3. #defined orphan/1. #defined implied/2. #defined written/2.
#defined affected/3.

% The criteria. A higher priority counts first, and the first two have one for each level.
#const edits_priority = 2000.
#const depth_priority = 1000.
#const orphan_priority = 5.
#const implied_priority = 4.
#const written_priority = 3.
#const tie_priority = 2.         % tie.lp: another result than a known one
#const tie_break_priority = 1.   % tieBreak.lp: the fixed choice

% Under a statement profile, the fewest affected terms come before each level's count. Such a
% profile has no depths, so this priority is its own.
#minimize { Count@edits_priority + 2*Level + 1, Effect :
            affected(Effect,Level,Count), happens(Effect) }.

% The fewest edits at the most severe level, then at the next, and so on down.
#minimize { Count@edits_priority + 2*Level, Effect : edits(Effect,Level,Count), happens(Effect) }.

% Then the deepest arguments, level by level. The counts are settled by now, so the least
% shallowness is the greatest depth, and positive weights suit core-guided search better.
#minimize { Weight@depth_priority + Level, Effect :
            shallowness(Effect,Level,Weight), happens(Effect), depths_by_level = 0 }.

% Or, if the ordering says so, each level's depths come right after that level's count.
#minimize { Weight@edits_priority + 2*Level - 1, Effect :
            shallowness(Effect,Level,Weight), happens(Effect), depths_by_level = 1 }.

% A repair or a statement profile has no depths. It leaves the fewest orphans.
#minimize { 1@orphan_priority, Effect : orphan(Effect), happens(Effect) }.

% Then it keeps the fewest implied facts.
#minimize { Count@implied_priority, Effect : implied(Effect,Count), happens(Effect) }.

% Then the fewest written triples are deleted.
#minimize { Count@written_priority, Effect : written(Effect,Count), happens(Effect) }.
