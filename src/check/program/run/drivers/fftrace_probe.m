% Calls one function of an .m file on many inputs, and writes down what comes back. The formats
% are in python/probe.py. The call itself is in fftrace_call.m, which is written for each function.
function fftrace_probe(way, modulus, generator, is_column)
  warning('off', 'all');
  most_operations_counted = 100000;
  failed_sizes = [];
  passed = struct('mod', modulus, 'generator', generator);
  records = fopen('records.txt', 'w');
  for line = strsplit(strtrim(fileread('job.txt')), "\n")
    words = sscanf(line{1}, '%f');
    if words(1) == 3
      passed = with_roots(passed, words, is_column);
      continue;
    end
    is_counted = words(1) == 2;
    [a, rest] = read_vector(words(3:end), is_counted, is_column);
    b = read_vector(rest, is_counted, is_column);
    if any(failed_sizes == numel(a))
      continue;
    end
    fprintf(records, '%d\tbegins\n', words(2));
    fflush(records);
    try
      passed = with_inputs(passed, a, b);
      if is_counted
        [operations, roots, library] = work_of_call(way, passed);
        fprintf(records, '%d\tcounts\t%d\t%s\n', words(2), operations + roots, library);
        if operations > most_operations_counted
          break;
        end
      else
        fprintf(records, '%d\t%s\n', words(2), record_of_result(fftrace_call(way, passed)));
      end
    catch problem
      fprintf(records, '%d\t%s\n', words(2), record_of_problem(problem));
      failed_sizes(end + 1) = numel(a);
    end
    fflush(records);
  end
  fclose(records);
end

% The profiler counts each operator and function that runs.
function [operations, roots, library] = work_of_call(way, passed)
  global fftrace_roots;
  fftrace_roots = 0;
  addpath('fftrace-counted');
  profile clear;
  profile on;
  fftrace_call(way, passed);
  profile off;
  called = profile('info').FunctionTable;
  operations = sum([called.NumCalls]);
  roots = fftrace_roots;
  library = '';
  transforms = {'fft', 'ifft', 'fft2', 'ifft2', 'fftn', 'ifftn', 'conv', 'conv2', 'fftconv', ...
                'filter', 'polyval'};
  for name = intersect({called.FunctionName}, transforms)
    if isempty(regexp(which(name{1}), 'fftrace-functions|beside-', 'once')) && isempty(glob(['beside-*/' name{1} '.m']))
      library = name{1};
    end
  end
end

function [values, rest] = read_vector(words, is_counted, is_column)
  values = is_counted * (mod(0:words(1) - 1, 7) + 1);
  entries = reshape(words(3:2 + 3 * words(2)), 3, []);
  values(entries(1, :) + 1) = entries(2, :) + 1i * entries(3, :);
  rest = words(3 + 3 * words(2):end);
  if is_column
    values = values(:);
  end
end

function passed = with_inputs(passed, a, b)
  passed.x = a;
  passed.b = b;
  passed.re = real(a);
  passed.im = imag(a);
  [passed.out, passed.out_re, passed.out_im, passed.scratch] = deal(0 * a);
  passed.n = numel(a);
  passed.nb = numel(b);
  passed.last = numel(a) - 1;
  passed.last_b = numel(b) - 1;
  passed.log2n = log2(numel(a));
end

function passed = with_roots(passed, words, is_column)
  passed.w = words(3) + 1i * words(4);
  passed.inverse_w = words(5) + 1i * words(6);
  passed.roots = powers_of(passed.w, words(2), passed.mod, is_column);
  passed.inverse_roots = powers_of(passed.inverse_w, words(2), passed.mod, is_column);
end

function powers = powers_of(root, order, modulus, is_column)
  powers = root .^ (0:order - 1);
  for k = 2:order * (modulus > 0)
    powers(k) = double(mod(uint64(powers(k - 1)) * uint64(root), uint64(modulus)));
  end
  if is_column
    powers = powers(:);
  end
end

function record = record_of_result(y)
  if ~isnumeric(y) || ~(isvector(y) || isempty(y))
    record = sprintf('odd\ta %d by %d %s, which is no vector of numbers', rows(y), columns(y), class(y));
  else
    y = double(y(:).');
    record = sprintf('gives\t%s', sprintf('%.17g ', [real(y); imag(y)]));
  end
end

function record = record_of_problem(problem)
  kind = 'crash';
  if strcmp(problem.identifier, 'Octave:recursion-depth') || ~isempty(strfind(problem.message, 'max_recursion_depth'))
    kind = 'recursion';
  end
  place = '';
  for frame = problem.stack(:).'
    if isempty(place) && frame.line > 0 && ~isempty(strfind(frame.file, 'fftrace-functions'))
      place = sprintf('line %d', frame.line);
    end
  end
  record = sprintf('%s\t%s\t%s', kind, regexprep(problem.message, '\s+', ' '), place);
end
