# An exercise with its suite: a concurrent bank account.
defmodule BankAccount do
  use GenServer
  @opaque account :: pid

  @spec open() :: account
  def open, do: with({:ok, pid} <- GenServer.start_link(__MODULE__, 0), do: pid)
  def close(account), do: GenServer.stop(account)
  def balance(account), do: request(account, :balance)
  def deposit(_, amount) when amount <= 0, do: {:error, :amount_must_be_positive}
  def deposit(account, amount), do: request(account, {:add, amount})
  def withdraw(account, amount), do: request(account, {:add, -amount})

  defp request(account, message) do
    GenServer.call(account, message)
  catch
    :exit, {:noproc, _} -> {:error, :account_closed}
  end

  @impl GenServer
  def init(balance), do: {:ok, balance}
  @impl GenServer
  def handle_call(:balance, _, balance), do: {:reply, balance, balance}
  def handle_call({:add, n}, _, balance) when balance + n < 0, do: {:reply, {:error, :not_enough_balance}, balance}
  def handle_call({:add, n}, _, balance), do: {:reply, :ok, balance + n}
end

ExUnit.start(autorun: false, formatters: [])
ExUnit.configure(exclude: :pending, trace: true)

defmodule BankAccountTest do
  use ExUnit.Case, async: true

  setup do
    account = BankAccount.open()
    {:ok, [account: account]}
  end

  @tag task_id: 1
  test "starts empty", %{account: account}, do: assert(BankAccount.balance(account) == 0)

  describe "withdraw/2" do
    test "refuses an overdraft", %{account: account} = _context do
      assert :ok = BankAccount.deposit(account, 5)
      assert {:error, reason} = BankAccount.withdraw(account, 6)
      assert reason in [:not_enough_balance], "got #{reason}"
    end
  end

  test "is closed for good", %{account: account} do
    ref = Process.monitor(account)
    BankAccount.close(account)
    assert_receive {:DOWN, ^ref, :process, ^account, :normal}
    refute Process.alive?(account)
    assert BankAccount.balance(account) == {:error, :account_closed}
    assert {:noproc, {GenServer, :call, _}} = catch_exit(GenServer.call(account, :balance))
  end

  test "takes many at once", %{account: account} do
    parent = self()
    for i <- 1..200, do: spawn(fn -> BankAccount.deposit(account, 1); send(parent, {:done, i}) end)
    for i <- 1..200, do: assert_receive({:done, ^i}, 1_000)
    refute_received _
    assert BankAccount.balance(account) === 200
  end

  @tag :pending
  test "pays interest", do: flunk("no")
end

IO.inspect(ExUnit.run())
