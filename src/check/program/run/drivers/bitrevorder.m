% As in MATLAB's Signal Processing Toolbox: x in bit-reversed order, and the indices that give it.
function [y, order] = bitrevorder(x)
  order = 1;
  while numel(order) < length(x)
    order = [2 * order - 1, 2 * order];
  end
  if numel(order) ~= length(x)
    error('bitrevorder: the length must be a power of two');
  end
  y = x(order);
  if iscolumn(x)
    order = order(:);
  end
end
