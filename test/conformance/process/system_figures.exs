# The runtime's counters come as {total, since_last}, and a system flag returns its old value.
for item <- [:runtime, :wall_clock, :reductions] do
  {total, since} = :erlang.statistics(item)
  IO.inspect(total >= since and since >= 0, label: item)
end

:erlang.system_flag(:backtrace_depth, 20)
IO.inspect(:erlang.system_flag(:backtrace_depth, 8))
IO.inspect(:erlang.system_info(:schedulers_online) == System.schedulers_online())
