formatVersion: 1
args: 1
operations: [acquire() release()]
removing: [acquire]
entering: [acquire]
scenarios:
  - each: acquire() release()
    rounds: true
  - each: acquire() release()
    threads: 3
    args: 2
    rounds: true
    except: [fcfs]
  - calls: acquire() | acquire()
    args: 2
    except: [fcfs]
  - calls: acquire() | acquire() | release() release()
    args: 0
    except: [fcfs]
