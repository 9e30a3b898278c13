/** Why a student's cell in the LMS should be empty, in words for staff. */
export const HOLDS = {
  "not-shown": "Students cannot see the assignment",
  "not-released": "Grades are not released",
  "still-open": "The assignment has not closed for the student or a teammate",
  "no-grade": "The student has no grade",
  "hidden-tests": "The grade would show what hidden tests gave",
  "not-joined": "It is not known who the student is in the LMS",
  "not-enrolled": "The student is no longer enrolled",
};

export type Hold = keyof typeof HOLDS;
