formatVersion: 1
languages: [typescript, java]
allow: [Mutex, AtomicInt, AtomicBool, AtomicRef]
withhold: [HashMap, HashSet]
tests:
  # Code that never returns breaks no safety property, so the tests of safety need this one.
  - name: Calls return on one thread
    points: 0
    property: deadlock-freedom
    budget: 20000
    scenarios:
      - calls: has(1) add(1) add(1) add(2) add(3) remove(1) remove(1) bucketCount()
  - name: A growing set on one thread
    points: 10
    property: safety
    budget: 20000
    scenarios:
      - calls: bucketCount() has(0) remove(0) add(0) add(3) add(3) bucketCount() remove(0) add(6) bucketCount() add(7) bucketCount() has(3) has(6) has(0) add(10) add(5) bucketCount() has(7) has(10) remove(3) remove(6) remove(7) remove(10) has(6) has(5) bucketCount()
      - args: 3
        calls: add(4) add(5) add(9) bucketCount() add(11) bucketCount() has(4) has(5) has(9) has(11) has(3)
    requires: [Calls return on one thread]
  - name: Linearizable
    points: 15
    property: safety
    budget: 30000
    requires: [Calls return on one thread]
  - name: A locked stripe keeps its keys
    points: 5
    property: safety
    budget: 20000
    scenarios:
      - calls: lockStripe(1) | add(3) | lockStripe(5)
      - calls: add(2) lockStripe(0) | remove(2)
      - calls: add(0) add(1) add(2) lockStripe(1) | add(7)
    requires: [Linearizable]
  - name: Other stripes stay open
    points: 15
    property: deadlock-freedom
    budget: 20000
    scenarios:
      - calls: lockStripe(0) | add(1) has(1) remove(1)
      - calls: lockStripe(1) | add(2) has(2) remove(2)
      - args: 3
        calls: lockStripe(3) | add(1) has(1) | add(5) remove(5)
    requires: [Linearizable, A locked stripe keeps its keys]
  - name: No deadlock
    points: 15
    property: deadlock-freedom
    budget: 30000
    scenarios:
      - calls: add(0) add(2) add(4) | add(1) bucketCount()
      - calls: add(0) add(2) | add(1) add(3)
      - calls: add(0) add(1) add(2) | lockStripe(1) unlockStripe(1) remove(1)
    requires: [Linearizable]
  - name: No data races
    points: 10
    property: race-freedom
    budget: 30000
    scenarios:
      - calls: add(0) add(2) | add(1) add(3)
      - calls: add(0) add(1) add(2) | has(1) bucketCount() remove(1) has(0)
      - calls: add(1) remove(1) | add(2) remove(2)
    requires: [Linearizable]
  # Not add, which pays for growing the table.
  - name: A call costs the same at any size
    points: 5
    property: cost
    args: 1
    cost: { measure: steps, bound: 400, sizes: [10, 50, 199], operations: [has(k), remove(k)] }
    requires: [A growing set on one thread, No deadlock]
  - name: Real threads
    points: 5
    property: safety
    strategy: threads
    budget: 300
    scenarios:
      - calls: add(1) add(4) has(2) | add(2) add(5) has(3) | add(3) remove(1) has(4)
    requires: [Linearizable, No deadlock]
  - name: Threads that grow the table together
    points: 5
    visibility: hidden
    property: safety
    budget: 30000
    scenarios:
      - calls: add(0) add(2) bucketCount() has(3) | add(1) add(3) bucketCount() has(2)
      - calls: add(0) add(2) add(4) bucketCount() | has(1) bucketCount() bucketCount()
      - calls: add(0) add(2) bucketCount() | add(1) bucketCount()
      - args: 1
        calls: add(1) add(2) bucketCount() has(3) | add(3) bucketCount() has(1)
      - calls: add(2) add(3) add(6) has(7) | add(7) remove(3) has(3) has(6)
    requires: [A growing set on one thread, Other stripes stay open, No deadlock]
  - name: No hang at full size
    points: 5
    visibility: hidden
    property: deadlock-freedom
    scenarios: []
    reach: { args: [2, 1, 3, 16], keys: [0, 1000000], size: 200 }
    requires: [Linearizable, No deadlock]
  - name: Right at full size
    points: 5
    visibility: hidden
    property: safety
    budget: 30000
    scenarios:
      - { args: 1, calls: add(0) add(3) add(6) add(9) bucketCount() add(12) bucketCount() add(15) add(18) add(21) bucketCount() add(24) bucketCount() add(27) add(30) add(33) add(36) add(39) add(42) add(45) bucketCount() add(48) bucketCount() add(51) add(54) add(57) add(60) add(63) add(66) add(69) add(72) add(75) add(78) add(81) add(84) add(87) add(90) add(93) bucketCount() add(96) bucketCount() add(99) add(102) add(105) add(108) add(111) add(114) add(117) add(120) add(123) add(126) add(129) add(132) add(135) add(138) add(141) add(144) add(147) add(150) add(153) add(156) add(159) add(162) add(165) add(168) add(171) add(174) add(177) add(180) add(183) add(186) add(189) bucketCount() add(192) bucketCount() }
      # Keys that all fall into one bucket are no reason to grow.
      - { args: 16, calls: add(0) add(4096) add(8192) add(12288) add(16384) add(20480) add(24576) add(28672) bucketCount() add(32768) add(36864) add(40960) add(45056) add(49152) add(53248) add(57344) add(61440) bucketCount() add(65536) add(69632) add(73728) add(77824) add(81920) add(86016) add(90112) add(94208) bucketCount() add(98304) add(102400) add(106496) add(110592) add(114688) add(118784) add(122880) add(126976) bucketCount() add(131072) add(135168) add(139264) add(143360) add(147456) add(151552) add(155648) add(159744) bucketCount() add(163840) add(167936) add(172032) add(176128) add(180224) add(184320) add(188416) add(192512) bucketCount() add(196608) add(200704) add(204800) add(208896) add(212992) add(217088) add(221184) add(225280) bucketCount() add(229376) add(233472) add(237568) add(241664) add(245760) add(249856) add(253952) add(258048) bucketCount() add(262144) add(266240) add(270336) add(274432) add(278528) add(282624) add(286720) add(290816) bucketCount() add(294912) add(299008) add(303104) add(307200) add(311296) add(315392) add(319488) add(323584) bucketCount() add(327680) add(331776) add(335872) add(339968) add(344064) add(348160) add(352256) add(356352) bucketCount() add(360448) add(364544) add(368640) add(372736) add(376832) add(380928) add(385024) add(389120) bucketCount() add(393216) add(397312) add(401408) add(405504) add(409600) add(413696) add(417792) add(421888) bucketCount() add(425984) add(430080) add(434176) add(438272) add(442368) add(446464) add(450560) add(454656) bucketCount() add(458752) add(462848) add(466944) add(471040) add(475136) add(479232) add(483328) add(487424) bucketCount() add(491520) add(495616) add(499712) add(503808) add(507904) add(512000) add(516096) add(520192) bucketCount() }
    reach: { args: [2, 1, 3, 16], keys: [0, 1000000], size: 200 }
    requires: [No hang at full size]
  - name: No races at full size
    points: 5
    visibility: hidden
    property: race-freedom
    scenarios: []
    reach: { args: [2, 1, 3, 16], keys: [0, 1000000], size: 200 }
    requires: [Right at full size]
